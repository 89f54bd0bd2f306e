import { Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { LastView } from '../view-state/last-view';

/** Leads to the list, with the filter that the user left it in. */
@Component({
  selector: 'app-back-to-list',
  imports: [RouterLink],
  template: `
    <a class="button quiet small" routerLink="/movies" [queryParams]="lastView.params()">
      <span class="icon icon-left"></span>Back to the list
    </a>
  `,
  styles: 'a { margin-inline-start: -0.7rem; }',
})
export class BackToList {
  protected readonly lastView = inject(LastView);
}
