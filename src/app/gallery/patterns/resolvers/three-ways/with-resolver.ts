import { Component, inject, input } from '@angular/core';
import {
  provideRouter,
  RouterOutlet,
  withComponentInputBinding,
  withNavigationErrorHandler,
} from '@angular/router';
import { failureRoute, showFailurePage } from '@kit/resolvers/navigation-failure';
import { NavigationProgress } from '@kit/resolvers/navigation-progress';
import { withTimeout } from '@kit/resolvers/with-timeout';
import { Backend, TIME_LIMIT_MS } from '../backend';
import { FailedPage } from '../demo-app';
import { Home } from './home';

/** The page has no state but the good one. Waiting and failing are the router's business. */
@Component({
  selector: 'app-with-resolver',
  host: { class: 'stack' },
  template: '<h3>Greeting</h3><p>{{ greeting() }}</p>',
})
export class WithResolver {
  readonly greeting = input.required<string>();
}

@Component({
  selector: 'app-resolver-app',
  imports: [NavigationProgress, RouterOutlet],
  host: { 'aria-live': 'polite' },
  template: '<app-navigation-progress /><router-outlet />',
  styles: 'app-navigation-progress { position: absolute; inset: 0 0 auto; color: var(--accent); }',
})
export class ResolverApp {}

const greeting = withTimeout(() => inject(Backend).greeting(), TIME_LIMIT_MS);

export const RESOLVER_PROVIDERS = provideRouter(
  [
    { path: '', component: Home },
    { path: 'greeting', component: WithResolver, resolve: { greeting } },
    failureRoute(FailedPage),
  ],
  withComponentInputBinding(),
  withNavigationErrorHandler(showFailurePage),
);
