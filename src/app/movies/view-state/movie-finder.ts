import { inject, linkedSignal, Service } from '@angular/core';
import { Movie } from '../domain/movie';
import { findMovies, indexMovies, MovieIndex, MovieMatches } from '../domain/query/movie-index';
import { MovieQuery } from '../domain/query/movie-query';
import { Library } from '../data/library';

/** Answers queries about the library. Its index is built on first use and patched after an edit. */
@Service()
export class MovieFinder {
  readonly index = linkedSignal<readonly Movie[], MovieIndex>({
    source: inject(Library).movies,
    computation: (movies, previous) => previous?.value.update(movies) ?? indexMovies(movies),
    // A patched index is the same object with new answers.
    equal: () => false,
  }).asReadonly();

  /** Call it in a `computed`, and that follows the library. */
  find(query: MovieQuery): MovieMatches {
    return findMovies(this.index(), query);
  }
}
