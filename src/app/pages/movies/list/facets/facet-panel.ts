import { Component } from '@angular/core';
import { FacetList } from './facet-list';
import { FACETS } from './facet-options';
import { LengthFilter } from './length-filter';
import { SavedFilterList } from './saved-filter-list';

@Component({
  selector: 'app-facet-panel',
  imports: [FacetList, LengthFilter, SavedFilterList],
  template: `
    <app-saved-filter-list />
    @for (facet of facets; track facet.name) {
      <app-facet-list [facet]="facet" />
    }
    <app-length-filter />
  `,
  styles: ':host { display: flex; flex-direction: column; gap: 1.25rem; }',
})
export class FacetPanel {
  protected readonly facets = FACETS;
}
