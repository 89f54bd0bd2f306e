import { Component, computed, inject } from '@angular/core';
import { ViewEnter } from '../kit/animations/view-enter';
import { NavigationFailure } from '../kit/resolvers/navigation-failure';
import { RELOAD } from '../platform/reload';
import { describeError, needsReload } from '../ui/messages/describe-error';

/** Stands in for any page whose code or data did not arrive. */
@Component({
  selector: 'app-failure-page',
  hostDirectives: [ViewEnter],
  template: `
    <div class="empty-state">
      <h1>This page could not be opened</h1>
      <p class="lede" role="alert">{{ cause() }}</p>
      @if (mustReload()) {
        <button type="button" class="button primary" (click)="reload()">Reload</button>
      } @else {
        <button type="button" class="button primary" (click)="failure.retry()">Retry</button>
      }
    </div>
  `,
})
export class FailurePage {
  protected readonly failure = inject(NavigationFailure);
  protected readonly reload = inject(RELOAD);
  protected readonly cause = computed(() => describeError(this.failure.error()));
  protected readonly mustReload = computed(() => needsReload(this.failure.error()));
}
