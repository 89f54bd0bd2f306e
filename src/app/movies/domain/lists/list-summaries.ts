import { Movie } from '../movie';
import { matcherOf } from '../query/movie-matcher';
import { MovieQuery } from '../query/movie-query';
import { Steps, visitInSteps } from '@platform/steps';

const COVERS = 5;

/** What a list's card shows. */
export class ListSummary {
  count = 0;
  watched = 0;
  /** The first few movies. */
  readonly covers: Movie[] = [];

  private readonly ranks: number[] = [];

  add(movie: Movie, rank: number): void {
    this.count++;
    this.watched += +movie.watched;
    const place = this.ranks.findLastIndex((other) => other <= rank) + 1;
    if (place === COVERS) return;
    this.ranks.splice(place, 0, rank);
    this.covers.splice(place, 0, movie);
    this.ranks.length = this.covers.length = Math.min(this.covers.length, COVERS);
  }
}

export function* summariseLists(movies: readonly Movie[]): Steps<Map<string, ListSummary>> {
  const lists = new Map<string, ListSummary>();
  yield* visitInSteps(movies, (movie) => {
    for (const { name, position } of movie.lists) {
      const summary = lists.get(name) ?? new ListSummary();
      summary.add(movie, position ?? Infinity);
      lists.set(name, summary);
    }
  });
  return lists;
}

/** A filter has no order of its own, so its best-rated movies stand for it. */
export function* summariseFilter(movies: readonly Movie[], query: MovieQuery): Steps<ListSummary> {
  const summary = new ListSummary();
  const matches = matcherOf(query);
  yield* visitInSteps(movies, (movie) => {
    if (matches(movie)) summary.add(movie, -10 * (movie.rating ?? 0) - (movie.publicRating ?? 0));
  });
  return summary;
}
