import { Component } from '@angular/core';
import { ViewEnter } from '@kit/animations/view-enter';
import { PatternFrame } from '../../frame/pattern-frame';
import { PatternGuide } from '../../frame/pattern';
import { PromisesDemo } from './promises-demo';

@Component({
  selector: 'app-promises-page',
  imports: [PatternFrame, PromisesDemo],
  hostDirectives: [ViewEnter],
  template: '<app-pattern-frame [guide]="guide"><app-promises-demo /></app-pattern-frame>',
})
export default class PromisesPage {
  protected readonly guide: PatternGuide = {
    slug: 'promises',
    problem:
      'Asynchronous code reads from top to bottom, but does not run that way. Which steps overlap, which are skipped after a failure, and who hears of the error are easy to get wrong and hard to see. Here every step is timed as it runs, so you can see them.',
    tryThis: [
      {
        action: 'Run the race, then switch to RxJS.',
        outcome: 'The losing promise runs to its end. The losing observable is cancelled.',
      },
      {
        action: 'Move the failing step of “Recover”.',
        outcome: 'Everything between the failure and the handler is skipped, and the rest goes on.',
      },
      {
        action: 'Run “Two handlers” with and without a failing step.',
        outcome: 'The second argument of `then` never hears of an error thrown in the first.',
      },
      {
        action: 'Run “Nobody catches”.',
        outcome: 'The rejection reaches this app’s real error handler, which tells you.',
      },
    ],
    thenAndNow: [
      {
        before: '`$q.defer()`, callbacks',
        now: '`new Promise()`, `async` and `await`',
        difference:
          '`$q` ran its callbacks inside a digest, so the view followed. A native promise renders nothing: write its result to a signal.',
      },
      {
        before: '`$q.when(x)`, `$q.reject(e)`',
        now: '`Promise.resolve(x)`, `Promise.reject(e)`',
        difference:
          'They settle in a microtask, so a test awaits them instead of calling `$apply`.',
      },
      {
        before: '`$q.all({ a, b })`',
        now: '`Promise.all([a, b])`, `forkJoin({ a, b })`',
        difference:
          '`Promise.all` takes only an iterable, and rejects if given a plain object. `forkJoin` takes either, and cancels the rest when one fails.',
      },
      {
        before: '`deferred.notify(x)`',
        now: 'An `Observable`',
        difference: 'A native promise has no progress callback. Several values need a stream.',
      },
      {
        before: '“Possibly unhandled rejection”',
        now: '`provideBrowserGlobalErrorListeners()`',
        difference:
          '`$q` reported to `$exceptionHandler` from 1.6, and was silent before. Without zone.js, a rejection reaches `ErrorHandler` only through this provider.',
      },
    ],
    usedIn: {
      text: 'Every write to the library is a promise that resolves once its transaction has completed. A rejection that nobody catches becomes a message, by the route you saw above.',
      link: '/movies',
      label: 'Open the library',
    },
    sources: () => import('./sources'),
  };
}
