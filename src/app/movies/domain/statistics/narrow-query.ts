import { MovieQuery } from '../query/movie-query';
import { LENGTH_STEPS } from './breakdowns';

/** What a chart's bars stand for. */
export type Dimension =
  'rating' | 'publicRating' | 'decade' | 'genre' | 'director' | 'length' | 'viewed';

/** The lengths in the bar that starts at `value`. The last bar has no end. */
export function lengthsOf(value: string): { min: number; max: number | null } {
  const min = Number(value);
  const next = LENGTH_STEPS.find((step) => step > min);
  return { min, max: next === undefined ? null : next - 1 };
}

/** The query that finds exactly the movies in one bar of the statistics for `query`. */
export function narrowQuery(query: MovieQuery, dimension: Dimension, value: string): MovieQuery {
  if (dimension === 'length') {
    const { min, max } = lengthsOf(value);
    return {
      ...query,
      minLength: Math.max(min, query.minLength ?? 0),
      maxLength: max === null ? query.maxLength : Math.min(max, query.maxLength ?? max),
    };
  }
  if (dimension === 'viewed') {
    // Under a filter for March 2024, the bar for 2024 holds only that month.
    const within = query.viewed.filter((period) => period.startsWith(value));
    if (within.length) return { ...query, viewed: within };
  }
  return { ...query, [dimension]: [value] };
}
