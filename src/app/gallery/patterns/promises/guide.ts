import { PatternGuide } from '../../frame/pattern';

export const GUIDE: PatternGuide = {
  slug: 'promises',
  problem:
    'Asynchronous code reads from top to bottom but does not run that way, so it is hard to see which steps overlap, which are skipped after a failure, and who hears of the error. Here every step is timed as it runs, and drawn on a timeline.',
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
  whenNot:
    'A promise gives one value and cannot be cancelled. For several values, or work that a newer request should stop, use an observable; for data that follows a signal, use `resource`. The timeline is a teaching aid, not a profiler.',
  thenAndNow: [
    {
      oldNames: ['$q.defer'],
      before: '`$q.defer()`, callbacks',
      now: '`new Promise()`, `async` and `await`',
      difference:
        '`$q` ran its callbacks inside a digest, so the view followed. A native promise renders nothing: write its result to a signal.',
    },
    {
      oldNames: ['$q.when', '$q.reject'],
      before: '`$q.when(x)`, `$q.reject(e)`',
      now: '`Promise.resolve(x)`, `Promise.reject(e)`',
      difference: 'They settle in a microtask, so a test awaits them instead of calling `$apply`.',
    },
    {
      oldNames: ['$q.all'],
      before: '`$q.all({ a, b })`',
      now: '`Promise.all([a, b])`, `forkJoin({ a, b })`',
      difference:
        '`Promise.all` takes only an iterable, and rejects if given a plain object. `forkJoin` takes either, and cancels the rest when one fails.',
    },
    {
      oldNames: ['deferred.notify'],
      before: '`deferred.notify(x)`',
      now: 'An `Observable`',
      difference: 'A native promise has no progress callback. Several values need a stream.',
    },
    {
      oldNames: ['$exceptionHandler'],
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
  articles: [
    { title: 'Promises in ES2015 Part 1', date: '2015-09-03' },
    { title: 'Chaining Promises in JavaScript', date: '2015-09-28' },
    { title: 'JavaScript Promise API', date: '2015-09-29' },
    { title: 'JavaScript Promises and Error Handling', date: '2015-10-01' },
  ],
};
