import { range } from 'lodash-es';
import { Movie } from '../movie';
import { Viewing } from '../movie-parts';
import { Breakdown, spanOf } from './breakdowns';
import { Bar, Tally } from './tally';

export interface DiaryEntry {
  readonly movie: Movie;
  readonly viewing: Viewing;
}

export interface TimeWatched {
  /** Null when something was watched, but no length is known. */
  readonly hours: number | null;
  /** How many of the movies watched have no length. */
  readonly unknown: number;
}

/** Whether a viewing is within any of `periods`, which are years or months. With none, all are. */
export function isWithin({ date }: Viewing, periods: readonly string[]): boolean {
  return !periods.length || periods.some((period) => date?.startsWith(period));
}

export function diaryOf(
  movies: readonly Movie[],
  counts: (viewing: Viewing) => boolean,
): DiaryEntry[] {
  const diary: DiaryEntry[] = [];
  for (const movie of movies) {
    for (const viewing of movie.viewings) {
      if (counts(viewing)) diary.push({ movie, viewing });
    }
  }
  return diary;
}

/** `sittings` holds a movie once for each time that it was watched. */
export function timeWatched(sittings: readonly Movie[]): TimeWatched {
  const unknown = sittings.filter(({ length }) => length === null);
  const minutes = sittings.reduce((sum, { length }) => (length === null ? sum : sum + length), 0);
  const isUnknown = unknown.length > 0 && unknown.length === sittings.length;
  return { hours: isUnknown ? null : minutes / 60, unknown: new Set(unknown).size };
}

// A mistyped year such as 0202 must not stretch the chart over eighteen empty centuries.
const LONGEST_SPAN = 40;

export function byYear(diary: readonly DiaryEntry[]): Breakdown {
  const tally = new Tally<string>();
  let unknown = 0;
  for (const { viewing } of diary) {
    if (viewing.date) tally.add(viewing.date.slice(0, 4));
    else unknown++;
  }
  const found = tally.values().sort();
  const span = spanOf(1)(found.map(Number)).map((year) => String(year).padStart(4, '0'));
  return { bars: tally.along(span.length > LONGEST_SPAN ? found : span), unknown };
}

export function byMonth(diary: readonly DiaryEntry[], year: string): Bar[] {
  const tally = new Tally<string>();
  for (const { viewing } of diary) if (viewing.date) tally.add(viewing.date.slice(0, 7));
  return tally.along(range(1, 13).map((month) => `${year}-${String(month).padStart(2, '0')}`));
}
