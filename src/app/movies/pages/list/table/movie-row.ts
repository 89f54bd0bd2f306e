import { Component, computed, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Movie } from '@movies/domain/movie';
import { Clock } from '@platform/clock';
import { Library } from '@movies/data/library';
import { Toasts } from '@ui/messages/toasts';
import { StarRating } from '@movies/widgets/star-rating';
import { Selection } from '../bulk/selection';

@Component({
  selector: 'tr[appMovieRow]',
  imports: [RouterLink, StarRating],
  templateUrl: './movie-row.html',
  styleUrl: './movie-row.css',
  host: { '[class.selected]': 'isSelected()' },
})
export class MovieRow {
  readonly movie = input.required<Movie>({ alias: 'appMovieRow' });
  /** Only one row is in the tab order. The arrow keys reach the others. */
  readonly active = input(false);
  readonly rankingList = input<string | null>(null);

  private readonly library = inject(Library);
  private readonly clock = inject(Clock);
  private readonly toasts = inject(Toasts);

  protected readonly selection = inject(Selection);
  protected readonly isSelected = computed(() => this.selection.has(this.movie()));
  protected readonly rank = computed(() => {
    const list = this.rankingList();
    return list === null ? null : (this.movie().entryIn(list)?.position ?? null);
  });

  protected rate(stars: number | null): void {
    this.edit((movie) => movie.setRating(stars, this.clock.today()));
  }

  protected toggleWatched(): void {
    this.edit((movie) => movie.setFlag('watched', !movie.watched));
  }

  private edit(change: (movie: Movie) => void): void {
    this.library.edit(this.movie().id, change).catch((error: unknown) => this.toasts.error(error));
  }
}
