import { inject, Service } from '@angular/core';
import { Movie } from '../../domain/movie';
import { Library } from '../../data/library';
import { Toasts } from '@ui/messages/toasts';

/** Saves the small changes that a movie's page makes without a form. */
@Service()
export class MovieEdits {
  private readonly library = inject(Library);
  private readonly toasts = inject(Toasts);

  /** Gives false after telling the user why not. `announcement` comes with an Undo. */
  async apply(
    movie: Movie,
    change: (movie: Movie) => void,
    announcement?: string,
  ): Promise<boolean> {
    try {
      const undo = await this.library.edit(movie.id, change);
      if (announcement) this.toasts.undoable(announcement, undo);
      return true;
    } catch (error) {
      this.toasts.error(error);
      return false;
    }
  }
}
