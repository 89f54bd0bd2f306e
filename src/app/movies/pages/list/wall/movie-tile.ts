import { Component, computed, inject, input } from '@angular/core';
import { Movie } from '@movies/domain/movie';
import { SortField } from '@movies/domain/query/sorts';
import { MoviePoster } from '@movies/widgets/movie-poster';
import { StarRating } from '@movies/widgets/star-rating';
import { Selection } from '../bulk/selection';
import { MovieView } from '../movie-view';
import { MovieLink } from '../movie-link';
import { QuickEdits } from '../quick-edits';

/** There is room for one fact: the year, or else what the wall is sorted by. */
const FACTS: Partial<Record<SortField, (movie: Movie) => string | undefined>> = {
  length: ({ length }) => (length === null ? '' : `${length} min`),
  publicRating: ({ publicRating }) => publicRating?.toFixed(1),
  directors: ({ directors }) => directors[0],
  genres: ({ genres }) => genres[0],
};

@Component({
  selector: 'app-movie-tile',
  imports: [MoviePoster, MovieLink, StarRating],
  templateUrl: './movie-tile.html',
  styleUrl: './movie-tile.css',
  host: { '[class.selected]': 'isSelected()', '(keydown)': 'onKey($event)' },
})
export class MovieTile {
  readonly movie = input.required<Movie>();
  /** Only one tile is in the tab order. The arrow keys reach the others. */
  readonly active = input(false);

  private readonly view = inject(MovieView);

  protected readonly edits = inject(QuickEdits);
  protected readonly selection = inject(Selection);
  protected readonly isSelected = computed(() => this.selection.has(this.movie()));
  protected readonly fact = computed(() => {
    const [movie, list, sort] = [this.movie(), this.view.rankingList(), this.view.sort()];
    const rank = list === null ? null : (movie.entryIn(list)?.position ?? null);
    if (rank !== null) return `No. ${rank}`;
    const factOf = sort && FACTS[sort.field];
    return factOf ? factOf(movie) : movie.released;
  });

  protected onKey(event: KeyboardEvent): void {
    const { key, altKey, ctrlKey, metaKey, repeat, defaultPrevented } = event;
    if (altKey || ctrlKey || metaKey || repeat || defaultPrevented) return;
    if (!this.selection.isAllowed()) return;
    const [movie, letter] = [this.movie(), key.toLowerCase()];
    if (/^[0-5]$/.test(key)) this.edits.rate(movie, Number(key) || null);
    else if (letter === 'l') this.edits.toggle(movie, 'liked');
    else if (letter === 'w') this.edits.toggle(movie, 'watchlist');
    else if (letter === 'x') this.selection.toggle(movie, event.shiftKey);
    else return;
    event.preventDefault();
  }
}
