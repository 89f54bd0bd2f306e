import { inject, Injector, PendingTasks, Service } from '@angular/core';
import { Film } from '../../domain/lookup/film';
import { MovieRecord } from '../../domain/movie';

/** The search for one movie's film. The dialog and the providers are loaded on first use. */
@Service()
export class FilmPicker {
  private readonly injector = inject(Injector);
  private readonly pendingTasks = inject(PendingTasks);

  async pick(movie: MovieRecord): Promise<Film | null> {
    const { searchForFilm } = await import('./film-search').finally(this.pendingTasks.add());
    return searchForFilm(movie, this.injector);
  }
}
