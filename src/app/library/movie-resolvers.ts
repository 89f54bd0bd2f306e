import { inject } from '@angular/core';
import { ResolveFn } from '@angular/router';
import { Movie } from '../domain/movie';
import { Library } from './library';

/** Holds a route back until the library is open. */
export const libraryResolver: ResolveFn<Library> = async () => {
  const library = inject(Library);
  await library.open();
  return library;
};

/** The movie that `:id` names. It is declared missing, as null, only once the library is open. */
export const movieResolver: ResolveFn<Movie | null> = async (route) => {
  const library = inject(Library);
  await library.open();
  return library.get(route.paramMap.get('id') ?? '') ?? null;
};
