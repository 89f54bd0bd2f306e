import { Component } from '@angular/core';
import { ViewEnter } from '@kit/animations/view-enter';
import { PatternFrame } from '../../frame/pattern-frame';
import { PatternGuide } from '../../frame/pattern';
import { FileReaderDemo } from './file-reader-demo';

@Component({
  selector: 'app-file-reader-page',
  imports: [PatternFrame, FileReaderDemo],
  hostDirectives: [ViewEnter],
  template: '<app-pattern-frame [guide]="guide"><app-file-reader-demo /></app-pattern-frame>',
})
export default class FileReaderPage {
  protected readonly guide: PatternGuide = {
    slug: 'file-reader',
    problem:
      '`FileReader` speaks in events, and the usual five-line wrapper listens only for `load`. So a failed or cancelled read waits for ever, and a large file chosen first can land on top of the small one chosen after it. This wrapper settles every read, and gives each its own progress and its own way to stop.',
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
    thenAndNow: [
      {
        before: '`$q.defer()`, settled in `onload`',
        now: 'An `async` method',
        difference:
          'An exception thrown while starting the read becomes a rejection too, so the caller has one path for every failure.',
      },
      {
        before: '`$scope.$apply()` in each handler',
        now: 'A signal, set by the caller',
        difference:
          'The service needs no scope. Setting a signal schedules the render, from any callback.',
      },
      {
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
    sources: () => import('./sources'),
  };
}
