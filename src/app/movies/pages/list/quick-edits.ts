import { inject, Service } from '@angular/core';
import { Clock } from '@platform/clock';
import { Toasts } from '@ui/messages/toasts';
import { Library } from '../../data/library';
import { Movie } from '../../domain/movie';

/** What can be changed from a row or a tile. A change that cannot be saved says why. */
@Service()
export class QuickEdits {
  private readonly library = inject(Library);
  private readonly clock = inject(Clock);
  private readonly toasts = inject(Toasts);

  rate({ id }: Movie, stars: number | null): void {
    this.edit(id, (movie) => movie.setRating(stars, this.clock.today()));
  }

  toggle({ id }: Movie, flag: 'watched' | 'watchlist' | 'liked'): void {
    this.edit(id, (movie) => movie.setFlag(flag, !movie[flag]));
  }

  private edit(id: string, change: (movie: Movie) => void): void {
    this.library.edit(id, change).catch((error: unknown) => this.toasts.error(error));
  }
}
