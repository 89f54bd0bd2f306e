import { inject, Service } from '@angular/core';
import { Routes } from '@angular/router';
import { forkJoin, Observable } from 'rxjs';
import { failureRoute } from '@kit/resolvers/navigation-failure';
import { withTimeout } from '@kit/resolvers/with-timeout';
import { Backend, TIME_LIMIT_MS } from './backend';
import { ComposedPage, FailedPage, HomePage, OnePage, TwoPage } from './demo-app';

/** Everything that one page needs, behind one call. */
@Service()
class InitialData {
  private readonly backend = inject(Backend);

  load(): Observable<{ message: string; greeting: string }> {
    return forkJoin({ message: this.backend.message(), greeting: this.backend.greeting() });
  }
}

const message = withTimeout(() => inject(Backend).message(), TIME_LIMIT_MS);
const greeting = withTimeout(() => inject(Backend).greeting(), TIME_LIMIT_MS);
const initial = withTimeout(() => inject(InitialData).load(), TIME_LIMIT_MS);

// Each key of `resolve` is the name of an input of the component.
export const routes: Routes = [
  { path: '', component: HomePage },
  { path: 'one', component: OnePage, resolve: { message } },
  { path: 'two', component: TwoPage, resolve: { message, greeting } },
  { path: 'composed', component: ComposedPage, resolve: { initial } },
  failureRoute(FailedPage),
  { path: '**', redirectTo: '' },
];
