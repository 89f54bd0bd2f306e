import { HttpClient } from '@angular/common/http';
import { inject, Service } from '@angular/core';
import { firstValueFrom } from 'rxjs';
import { Movie } from '../domain/movie';
import { nextTask } from '../../kit/list-and-store/list/slices';
import { ModelTransformer } from '../../kit/rich-models/model-transformer';
import { MOVIE_TYPE } from './movie-type';

/** Fetches the movies that a first visit shows. */
@Service()
export class SampleMovies {
  private readonly http = inject(HttpClient);
  private readonly transformer = inject(ModelTransformer);
  private readonly Movie = inject(MOVIE_TYPE);

  async fetch(): Promise<Movie[]> {
    try {
      const records = await firstValueFrom(this.http.get<object[]>('sample/movies.json'));
      // Parsing and hydrating in one task would hold up a slow phone.
      await nextTask();
      const movies = this.transformer.transform(records, this.Movie);
      for (const movie of movies) movie.sample = true;
      return movies;
    } catch (cause) {
      throw new Error('The sample movies could not be loaded. Check your connection.', { cause });
    }
  }
}
