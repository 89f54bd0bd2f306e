import { InjectionToken } from '@angular/core';
import { Movie } from '../domain/movie';
import { ModelType } from '../../kit/rich-models/hydrate';

/** The class that the library's movies are made from. Provide a subclass to replace it. */
export const MOVIE_TYPE = new InjectionToken<ModelType<Movie>>('MOVIE_TYPE', {
  factory: () => Movie,
});
