import { inject, Service } from '@angular/core';
import { ModelTransformer } from '@kit/rich-models/model-transformer';
import { Preferences } from '@platform/preferences';
import { Movie, MovieRecord } from '../domain/movie';
import { MOVIE_TYPE } from './movie-type';

const PREFERENCE = 'firstScreens';
const HOME = '/movies';
export const FIRST_SCREEN_ROWS = 50;
/** A smaller library opens in the time that the page's code takes to start. */
export const LARGE_LIBRARY = 10_000;

export interface FirstScreen<M = Movie> {
  /** The size of the library. */
  readonly total: number;
  /** How many of its movies match. */
  readonly count: number;
  readonly movies: readonly M[];
}

type ByUrl = Partial<Record<string, FirstScreen<MovieRecord>>>;

/** Without what no row shows, which can be long. */
function shownPartOf(movie: Movie): MovieRecord {
  return { ...movie.toJSON(), viewings: [], notes: null, extra: {}, description: null, cast: [] };
}

/**
 * The first rows of the home page and of the last other view, to show while a large library opens.
 * They are only ever shown: edits go to the library, and every write to that forgets them.
 */
@Service()
export class FirstScreens {
  private readonly preferences = inject(Preferences);
  private readonly transformer = inject(ModelTransformer);
  private readonly Movie = inject(MOVIE_TYPE);

  at(url: string): FirstScreen | null {
    const { total = 0, count = 0, movies } = this.stored()[url] ?? {};
    if (!Array.isArray(movies) || !(movies.length <= count && count <= total)) return null;
    try {
      return { total, count, movies: this.transformer.transform(movies, this.Movie) };
    } catch {
      // The library itself is a moment away.
      return null;
    }
  }

  keep(url: string, screen: FirstScreen): void {
    this.preferences.store(PREFERENCE, {
      [HOME]: this.stored()[HOME],
      [url]: { ...screen, movies: screen.movies.map(shownPartOf) },
    });
  }

  forget(): void {
    this.preferences.store(PREFERENCE, undefined);
  }

  private stored(): ByUrl {
    return this.preferences.stored(PREFERENCE) ?? {};
  }
}
