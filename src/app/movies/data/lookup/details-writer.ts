import { inject, Service } from '@angular/core';
import { ModelTransformer } from '@kit/rich-models/model-transformer';
import { Film } from '../../domain/lookup/film';
import { inOwnSpelling } from '../../domain/lookup/genres';
import { Movie, MovieRecord } from '../../domain/movie';
import { Library, Undo } from '../library';
import { OutdatedBatchError } from '../library-errors';
import { MOVIE_TYPE } from '../movie-type';
import { sameMovie } from '../revisions';

/** Writes looked-up values. Unlike an edit, that leaves a movie of the sample part of the sample. */
@Service()
export class DetailsWriter {
  private readonly library = inject(Library);
  private readonly transformer = inject(ModelTransformer);
  private readonly Movie = inject(MOVIE_TYPE);

  /** `work` gives the movies as they are to be. It runs again if the library changes meanwhile. */
  async write(work: () => MovieRecord[] | Promise<MovieRecord[]>): Promise<Undo> {
    for (;;) {
      const basis = this.library.movies();
      const put = (await work())
        .map((record) => this.transformer.transform(record, this.Movie))
        .filter((movie) => !sameMovie(movie, this.library.get(movie.id) ?? movie));
      try {
        return await this.library.apply({ put, basis });
      } catch (error) {
        if (!(error instanceof OutdatedBatchError)) throw error;
      }
    }
  }

  /** Passes over a movie that has been deleted. */
  change(ids: readonly string[], change: (movie: MovieRecord) => MovieRecord): Promise<Undo> {
    return this.write(() => this.present(ids).map((movie) => change(movie.toJSON())));
  }

  present(ids: readonly string[]): Movie[] {
    return ids.flatMap((id) => this.library.get(id) ?? []);
  }

  /** Gives what puts a film's genres into the library's own spelling. */
  speller(): (film: Film) => Film {
    const inUse = new Map<string, boolean>();
    const isInUse = (genre: string): boolean => {
      const isUsed =
        inUse.get(genre) ?? this.library.movies().some((it) => it.genres.includes(genre));
      inUse.set(genre, isUsed);
      return isUsed;
    };
    return (film) => {
      const genres = film.details.genres && inOwnSpelling(film.details.genres, isInUse);
      return { ...film, details: { ...film.details, genres } };
    };
  }
}
