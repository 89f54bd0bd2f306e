import { inject } from '@angular/core';
import { ResolveFn } from '@angular/router';
import { Movie } from '../domain/movie';
import { withTimeout } from '../../kit/resolvers/with-timeout';
import { Library } from './library';

// Long enough for the largest library on a slow phone.
const TIME_LIMIT_MS = 90_000;
const TOO_SLOW =
  'Your library is taking unusually long to open. Close other Reelbook tabs and retry.';

/** A resolver that opens the library, and then reads from it with the route's `:id`. */
export function onceOpen<T>(read: (library: Library, id: string) => T): ResolveFn<T> {
  const resolver: ResolveFn<T> = async ({ paramMap }) => {
    const library = inject(Library);
    await library.open();
    return read(library, paramMap.get('id') ?? '');
  };
  return withTimeout(resolver, TIME_LIMIT_MS, TOO_SLOW);
}

/** Holds a route back until the library is open. */
export const libraryResolver: ResolveFn<Library> = onceOpen((library) => library);

/** The movie that `:id` names. It is declared missing, as null, only once the library is open. */
export const movieResolver: ResolveFn<Movie | null> = onceOpen(
  (library, id) => library.get(id) ?? null,
);
