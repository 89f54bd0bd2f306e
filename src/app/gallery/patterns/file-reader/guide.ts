import { PatternGuide } from '../../frame/pattern';

export const GUIDE: PatternGuide = {
  slug: 'file-reader',
  problem:
    '`FileReader` speaks in events, and the usual five-line wrapper listens only for `load`, so a failed read waits for ever and a slow one can land on top of a later one. This wrapper settles every read, and gives each its own progress and its own way to stop.',
  tryThis: [
    {
      action: 'Read the large picture, and cancel.',
      outcome: 'The bar stops, and the promise rejects with an `AbortError`.',
    },
    {
      action: 'Press “Large, then small”, with and without the checkbox.',
      outcome:
        'Without `LatestRead`, the older picture arrives last and wins. Each read has its own bar.',
    },
    {
      action: 'Make the disk fail.',
      outcome: 'You get the reader’s own error, not `null` and not silence.',
    },
    {
      action: 'Read the empty file.',
      outcome: '0 of 0 bytes is reported as complete, not as `NaN`.',
    },
  ],
  whenNot:
    'If you need neither progress nor cancelling, `await file.text()` does the job. To show a picture, `URL.createObjectURL` is cheaper than a data URL. For a file too large for memory, read `file.stream()`.',
  thenAndNow: [
    {
      oldNames: ['$q.defer'],
      before: '`$q.defer()`, settled in `onload`',
      now: 'An `async` method',
      difference:
        'An exception thrown while starting the read becomes a rejection too, so the caller has one path for every failure.',
    },
    {
      oldNames: ['$scope.$apply'],
      before: '`$scope.$apply()` in each handler',
      now: 'A signal, set by the caller',
      difference:
        'The service needs no scope. Setting a signal schedules the render, from any callback.',
    },
    {
      oldNames: ['$scope.$broadcast', '$rootScope.$broadcast'],
      before: "`$scope.$broadcast('progress')`",
      now: 'A `Subject` for each read',
      difference:
        'A broadcast reached every listener below the scope, whichever file it was about. This stream has one read in it, and it ends.',
    },
    {
      before: '`reader.abort()`, if you kept the reader',
      now: '`AbortSignal`',
      difference:
        'The signal that cancels a `fetch` cancels a read, and `AbortSignal.timeout()` gives it a deadline.',
    },
  ],
  usedIn: {
    text: 'Posters and imported files are read through it, each with its progress shown.',
    link: '/movies/new',
    label: 'Add a movie with a poster',
  },
  articles: [
    {
      title: 'Building a FileReader Service For AngularJS: Promises, Promises',
      date: '2013-07-02',
    },
    { title: 'Building a FileReader Service For AngularJS: The Service', date: '2013-07-03' },
  ],
};
