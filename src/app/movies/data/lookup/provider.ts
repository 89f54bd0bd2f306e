import { Film, Found, Wanted } from '../../domain/lookup/film';
import { SourceId } from '../../domain/lookup/provenance';

/** A source of details. A failure rejects with a `LookupError`, and is never "nothing found". */
export interface DetailsProvider {
  readonly source: SourceId;
  /** How many movies `find` should be given at once. */
  readonly batchSize: number;

  /** One answer for each movie, in their order. */
  find(movies: readonly Wanted[], signal: AbortSignal): Promise<Found[]>;

  /** For what `find` missed: forgives spelling, but takes a request for each movie. */
  readonly findHarder?: (movies: readonly Wanted[], signal: AbortSignal) => Promise<Found[]>;

  /** Films for the user to choose from, of any year, the likeliest first. */
  search(movie: Wanted, signal: AbortSignal): Promise<Film[]>;

  /** Turns to the source's next host. After the last it gives false, and returns to the first. */
  fallBack(): boolean;
}

/** How many films a search shows. */
export const MOST_RESULTS = 12;

/** Those of the movie's year first, and otherwise in the source's order. */
export function yearFirst<T extends Pick<Film, 'years'>>({ year }: Wanted, films: T[]): T[] {
  const rankOf = ({ years: [first = 0] }: T): number => Math.min(Math.abs(first - (year ?? 0)), 2);
  return year === null ? films : films.toSorted((a, b) => rankOf(a) - rankOf(b));
}
