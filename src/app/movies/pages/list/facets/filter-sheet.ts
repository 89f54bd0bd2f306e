import { Component, computed, inject, signal } from '@angular/core';
import { countOf } from '@movies/domain/count-of';
import { describeFilters } from '@movies/domain/query/movie-query';
import { MovieView } from '../movie-view';
import { FacetPanel } from './facet-panel';

/** The facets of a narrow screen, in a native dialog. */
@Component({
  selector: 'app-filter-sheet',
  imports: [FacetPanel],
  template: `
    <button type="button" class="button" (click)="isOpen.set(true); sheet.showModal()">
      <span class="icon icon-filter"></span>
      Filters
      @if (activeCount()) {
        <span class="badge">{{ activeCount() }}</span>
      }
    </button>
    <dialog #sheet aria-label="Filters" closedby="any" (close)="isOpen.set(false)">
      <div class="bar">
        <h2>Filters</h2>
        <button type="button" class="button primary" (click)="sheet.close()">
          Show {{ amount() }}
        </button>
      </div>
      @if (isOpen()) {
        <app-facet-panel />
      }
    </dialog>
  `,
  styleUrl: './filter-sheet.css',
})
export class FilterSheet {
  private readonly view = inject(MovieView);

  protected readonly isOpen = signal(false);
  protected readonly activeCount = computed(
    () => describeFilters({ ...this.view.settled().query, q: '' }).length,
  );
  protected readonly amount = computed(() => countOf(this.view.settled().count, 'movie'));
}
