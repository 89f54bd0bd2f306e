import { range } from 'lodash-es';
import { Movie } from '../movie';
import { Viewing } from '../movie-parts';
import { Breakdown, spanOf } from './breakdowns';
import { Bar, Counter, Tally } from './tally';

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

export interface Years extends Breakdown {
  /** The movies watched in each year. */
  readonly movies: ReadonlyMap<string, readonly Movie[]>;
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

/** Add a movie once for each time that it was watched, and its times one after another. */
export function timeWatched(): Counter<Movie, TimeWatched> {
  let minutes: number | null = null;
  let unknown = 0;
  let last: Movie | undefined;
  return {
    add(movie) {
      if (movie.length !== null) minutes = (minutes ?? 0) + movie.length;
      else if (movie !== last) unknown++;
      last = movie;
    },
    result: () => ({ hours: minutes === null && unknown ? null : (minutes ?? 0) / 60, unknown }),
  };
}

// A mistyped year such as 0202 must not stretch the chart over eighteen empty centuries.
const LONGEST_SPAN = 40;

export function byYear(): Counter<DiaryEntry, Years> {
  const tally = new Tally<string>();
  const movies = new Map<string, Movie[]>();
  let unknown = 0;
  return {
    add({ movie, viewing }) {
      const year = viewing.date?.slice(0, 4);
      if (!year) return void unknown++;
      tally.add(year);
      const seen = movies.get(year) ?? [];
      if (seen.at(-1) !== movie) seen.push(movie);
      movies.set(year, seen);
    },
    result() {
      const found = tally.values().sort();
      const span = spanOf(1)(found.map(Number)).map((year) => String(year).padStart(4, '0'));
      return { bars: tally.along(span.length > LONGEST_SPAN ? found : span), unknown, movies };
    },
  };
}

export function byMonth(diary: readonly DiaryEntry[], year: string): Bar[] {
  const tally = new Tally<string>();
  for (const { viewing } of diary) if (viewing.date) tally.add(viewing.date.slice(0, 7));
  return tally.along(range(1, 13).map((month) => `${year}-${String(month).padStart(2, '0')}`));
}
