import { Component, signal } from '@angular/core';
import { whenVisible } from '@platform/when-visible';
import { FacetList } from './facet-list';
import { FACETS } from './facet-options';
import { LengthFilter } from './length-filter';
import { SavedFilterList } from './saved-filter-list';

@Component({
  selector: 'app-facet-panel',
  imports: [FacetList, LengthFilter, SavedFilterList],
  template: `
    @if (isSeen()) {
      <app-saved-filter-list />
      @for (facet of facets; track facet.name) {
        <app-facet-list [facet]="facet" />
      }
      <app-length-filter />
    }
  `,
  // WebKit never finds an empty box in view when it lies at the edge of a scrolling one.
  styles: ':host { display: flex; flex-direction: column; gap: 1.25rem; min-height: 1rem; }',
})
export class FacetPanel {
  protected readonly facets = FACETS;
  protected readonly isSeen = signal(false);

  constructor() {
    // The first rows do not wait for the counts, and a phone, which hides them, never does the work.
    whenVisible(() => this.isSeen.set(true));
  }
}
