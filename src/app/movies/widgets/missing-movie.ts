import { Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Allowed } from '../../kit/policies/allowed';
import { LastView } from '../view-state/last-view';

@Component({
  selector: 'app-missing-movie',
  imports: [Allowed, RouterLink],
  template: `
    <div class="empty-state">
      <h1>Movie not found</h1>
      <p class="lede">
        This library has no such movie. It may have been deleted, or the link may come from another
        browser: each one keeps a library of its own.
      </p>
      <div class="cluster">
        <a class="button primary" routerLink="/movies" [queryParams]="lastView.params()">
          Browse the library
        </a>
        <a *appAllowed="'edit'" class="button" routerLink="/movies/new">Add a movie</a>
      </div>
    </div>
  `,
})
export class MissingMovie {
  protected readonly lastView = inject(LastView);
}
