import { formatCount } from '../domain/count-of';
import { MAX_MOVIES } from '../domain/limits';
import { Movie } from '../domain/movie';

/** The stored movie is no longer the one that an edit began from. */
export class ConflictError extends Error {
  override readonly name = 'ConflictError';

  /** @param current The movie as it is stored now, or undefined if it was deleted. */
  constructor(readonly current: Movie | undefined) {
    super(`This movie was ${current ? 'changed' : 'deleted'} while you were editing it.`);
  }
}

export class OutdatedBatchError extends Error {
  override readonly name = 'OutdatedBatchError';

  constructor() {
    super('The library was changed in the meantime, so nothing was written.');
  }
}

export class LibraryFullError extends Error {
  override readonly name = 'LibraryFullError';

  constructor(count: number) {
    super(
      `A library holds at most ${formatCount(MAX_MOVIES)} movies, and this would make ${formatCount(count)}. Nothing was changed.`,
    );
  }
}

/** Throws for a movie that lacks one of the two required fields. */
export function identified(movie: Movie): Movie {
  if (!movie.id) throw new Error('A movie needs an id.');
  if (!movie.title) throw new Error('A movie needs a title.');
  return movie;
}
