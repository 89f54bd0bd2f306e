import { Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { ViewEnter } from '../kit/animations/view-enter';

@Component({
  selector: 'app-not-found-page',
  imports: [RouterLink],
  hostDirectives: [ViewEnter],
  template: `
    <div class="empty-state">
      <p class="eyebrow">Page not found</p>
      <h1>This reel is missing</h1>
      <p class="lede">
        Reelbook has no page at this address. The link may be mistyped or cut short.
      </p>
      <div class="cluster">
        <a class="button primary" routerLink="/movies">Go to the movies</a>
        <a class="button" routerLink="/patterns">See the patterns</a>
      </div>
    </div>
  `,
})
export default class NotFoundPage {}
