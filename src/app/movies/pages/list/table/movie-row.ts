import { Component, computed, inject, input } from '@angular/core';
import { Movie } from '@movies/domain/movie';
import { StarRating } from '@movies/widgets/star-rating';
import { Selection } from '../bulk/selection';
import { MovieLink } from '../movie-link';
import { QuickEdits } from '../quick-edits';

@Component({
  selector: 'tr[appMovieRow]',
  imports: [MovieLink, StarRating],
  templateUrl: './movie-row.html',
  styleUrl: './movie-row.css',
  host: { '[class.selected]': 'isSelected()' },
})
export class MovieRow {
  readonly movie = input.required<Movie>({ alias: 'appMovieRow' });
  /** Only one row is in the tab order. The arrow keys reach the others. */
  readonly active = input(false);
  readonly rankingList = input<string | null>(null);

  protected readonly edits = inject(QuickEdits);
  protected readonly selection = inject(Selection);
  protected readonly isSelected = computed(() => this.selection.has(this.movie()));
  protected readonly rank = computed(() => {
    const list = this.rankingList();
    return list === null ? null : (this.movie().entryIn(list)?.position ?? null);
  });
}
