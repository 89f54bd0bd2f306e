import {
  afterRenderEffect,
  Component,
  computed,
  ElementRef,
  inject,
  viewChild,
} from '@angular/core';
import { SortField } from '@movies/domain/query/sorts';
import { VirtualRow } from '@kit/multi-filter/virtual-rows/virtual-row';
import { VirtualRows } from '@kit/multi-filter/virtual-rows/virtual-rows';
import { Selection } from '../bulk/selection';
import { keepPlace } from '../keep-place';
import { MovieView } from '../movie-view';
import { MovieRow } from './movie-row';

interface Column {
  readonly field: SortField;
  readonly label: string;
  /** The first click shows the best or newest first. */
  readonly descending?: true;
}

const COLUMNS: readonly Column[] = [
  { field: 'title', label: 'Title' },
  { field: 'released', label: 'Year' },
  { field: 'genres', label: 'Genre' },
  { field: 'directors', label: 'Director' },
  { field: 'length', label: 'Length' },
  { field: 'publicRating', label: 'Public', descending: true },
  { field: 'rating', label: 'Your rating', descending: true },
  { field: 'watched', label: 'Watched', descending: true },
];

@Component({
  selector: 'app-movie-table',
  imports: [MovieRow, VirtualRow, VirtualRows],
  templateUrl: './movie-table.html',
  styleUrl: './movie-table.css',
})
export class MovieTable {
  private readonly rows = viewChild.required(VirtualRows);
  private readonly headings = viewChild.required<ElementRef<HTMLElement>>('headings');

  protected readonly columns = COLUMNS;
  protected readonly view = inject(MovieView);
  protected readonly selection = inject(Selection);
  protected readonly rankingList = this.view.rankingList;
  protected readonly sort = this.view.sort;

  constructor() {
    keepPlace(this.view.key, this.rows, () => this.focusRow());
    const sortedField = computed(() => this.sort()?.field);
    afterRenderEffect(() => sortedField() && this.showSortedHeading());
  }

  /** Focuses the title of the row that is in the tab order. */
  focusRow(): void {
    this.rows().focus(this.selection.isAllowed() ? 1 : 0);
  }

  protected sortBy({ field, descending }: Column): void {
    const current = this.sort();
    const isSecondClick = current?.field === field;
    this.view.change({
      sort: { field, descending: isSecondClick ? !current.descending : !!descending },
    });
  }

  /** On a phone the headings scroll sideways. */
  private showSortedHeading(): void {
    const row = this.headings().nativeElement;
    const heading = row.querySelector<HTMLElement>('[aria-sort]');
    if (heading) row.scrollLeft = heading.offsetLeft - (row.clientWidth - heading.offsetWidth) / 2;
  }
}
