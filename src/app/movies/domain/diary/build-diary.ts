import { CalendarDate } from '../calendar-date';
import { Movie } from '../movie';
import { FilterName, FILTERS } from '../query/filters';
import { matcherOf } from '../query/movie-matcher';
import { MovieQuery } from '../query/movie-query';
import { DiaryEntry, isWithin } from '../statistics/diary';
import { Steps, visitInSteps } from '@platform/steps';

/** The heading of a month's entries. */
export interface DiaryMonth {
  /** `YYYY-MM`, or null for the viewings without a date. */
  readonly month: string | null;
  count: number;
}

export type DiaryRow = DiaryMonth | DiaryEntry;

/** Where a day's or a month's rows begin, and how many viewings it has. */
export interface Place {
  readonly row: number;
  count: number;
}

export const DIARY_FILTERS = [
  'viewed',
  'rating',
  'genre',
  'decade',
  'tag',
] as const satisfies FilterName[];

export interface Diary {
  /** Newest first, each month under its heading, and the undated last. */
  readonly rows: readonly DiaryRow[];
  /** By `YYYY`, `YYYY-MM` and `YYYY-MM-DD`. The undated are at the empty key. */
  readonly places: ReadonlyMap<string, Place>;
  /** Those with a viewing among the rows, newest first. */
  readonly years: readonly string[];
  readonly count: number;
  /** The viewings of the whole library, whatever the query. */
  readonly total: number;
  /** The values that each filter has in the whole diary. */
  readonly choices: ReadonlyMap<FilterName, ReadonlySet<unknown>>;
}

export function* buildDiary(movies: readonly Movie[], query: MovieQuery): Steps<Diary> {
  const matches = matcherOf({ ...query, viewed: [] });
  const choices = new Map(DIARY_FILTERS.map((name) => [name, new Set<unknown>()]));
  const byDay = new Map<CalendarDate, DiaryEntry[]>();
  let count = 0;
  let total = 0;

  yield* visitInSteps(movies, (movie) => {
    if (!movie.viewings.length) return;
    total += movie.viewings.length;
    for (const [name, known] of choices) {
      const values = FILTERS[name].valuesOf(movie);
      if (Array.isArray(values)) for (const value of values) known.add(value);
      else if (values !== null) known.add(values);
    }
    if (!matches(movie)) return;
    for (const viewing of movie.viewings) {
      if (!isWithin(viewing, query.viewed)) continue;
      const day = viewing.date ?? '';
      if (!byDay.get(day)?.push({ movie, viewing })) byDay.set(day, [{ movie, viewing }]);
      count++;
    }
  });

  const { rows, places } = yield* layOut(byDay);
  const years = [...places.keys()].filter((period) => period.length === 4);
  return { rows, places, years, count, total, choices };
}

/** Only the days are sorted, of which even a lifetime has few. */
function* layOut(byDay: ReadonlyMap<string, DiaryEntry[]>): Steps<Pick<Diary, 'rows' | 'places'>> {
  const rows: DiaryRow[] = [];
  const places = new Map<string, Place>();
  let heading: DiaryMonth | undefined;

  yield* visitInSteps([...byDay.keys()].sort().reverse(), (day) => {
    const entries = byDay.get(day) ?? [];
    const month = day.slice(0, 7) || null;
    const start = rows.length;
    if (heading?.month !== month) rows.push((heading = { month, count: 0 }));
    heading.count += entries.length;
    for (const period of new Set([day.slice(0, 4), day.slice(0, 7), day])) {
      const row = day && period === day ? rows.length : start;
      const place = places.get(period) ?? { row, count: 0 };
      place.count += entries.length;
      places.set(period, place);
    }
    // Within a day, what came into the library last stands first.
    for (const entry of entries.reverse()) rows.push(entry);
  });
  return { rows, places };
}
