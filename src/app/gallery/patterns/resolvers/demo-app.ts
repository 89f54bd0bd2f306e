import { Component, inject, input } from '@angular/core';
import { Router, RouterLink, RouterOutlet } from '@angular/router';
import { NavigationFailure } from '@kit/resolvers/navigation-failure';
import { NavigationProgress } from '@kit/resolvers/navigation-progress';

@Component({
  selector: 'app-resolvers-app',
  imports: [NavigationProgress, RouterLink, RouterOutlet],
  host: { class: 'stack' },
  template: `
    <app-navigation-progress />
    <div class="cluster">
      <button type="button" class="button small" routerLink="/">Home</button>
      <button type="button" class="button small" routerLink="/one">One resolver</button>
      <button type="button" class="button small" routerLink="/two">Two in parallel</button>
      <button type="button" class="button small" routerLink="/composed">Composed</button>
      <button type="button" class="button small" (click)="changeQuery()">Change the query</button>
    </div>
    <router-outlet />
  `,
  styles: `
    app-navigation-progress {
      position: absolute;
      inset: 0 0 auto;
      color: var(--accent);
    }
  `,
})
export class DemoApp {
  private readonly router = inject(Router);
  private page = 1;

  protected changeQuery(): void {
    void this.router.navigate([], { queryParams: { page: ++this.page } });
  }
}

@Component({
  selector: 'app-resolvers-home',
  host: { class: 'stack' },
  template: '<h3>Home</h3><p>This page stays until the next one has its data.</p>',
})
export class HomePage {}

@Component({
  selector: 'app-resolvers-one',
  host: { class: 'stack' },
  template: '<h3>One resolver</h3><p>{{ message() }}</p>',
})
export class OnePage {
  readonly message = input.required<string>();
}

@Component({
  selector: 'app-resolvers-two',
  host: { class: 'stack' },
  template: '<h3>Two in parallel</h3><p>{{ message() }} {{ greeting() }}</p>',
})
export class TwoPage {
  readonly message = input.required<string>();
  readonly greeting = input.required<string>();
}

@Component({
  selector: 'app-resolvers-composed',
  host: { class: 'stack' },
  template:
    '<h3>Composed by one service</h3><p>{{ initial().message }} {{ initial().greeting }}</p>',
})
export class ComposedPage {
  readonly initial = input.required<{ message: string; greeting: string }>();
}

@Component({
  selector: 'app-resolvers-failed',
  host: { class: 'stack' },
  template: `
    <h3>That page could not be opened</h3>
    <p class="notice error" role="alert">{{ failure.error() }}</p>
    <p><button type="button" class="button primary" (click)="failure.retry()">Retry</button></p>
  `,
})
export class FailedPage {
  protected readonly failure = inject(NavigationFailure);
}
