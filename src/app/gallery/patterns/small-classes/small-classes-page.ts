import { Component } from '@angular/core';
import { ViewEnter } from '@kit/animations/view-enter';
import { PatternFrame } from '../../frame/pattern-frame';
import { PatternGuide } from '../../frame/pattern';
import { SmallClassesDemo } from './small-classes-demo';

@Component({
  selector: 'app-small-classes-page',
  imports: [PatternFrame, SmallClassesDemo],
  hostDirectives: [ViewEnter],
  template: '<app-pattern-frame [guide]="guide"><app-small-classes-demo /></app-pattern-frame>',
})
export default class SmallClassesPage {
  protected readonly guide: PatternGuide = {
    slug: 'small-classes',
    problem:
      'A collection that also works out its own average has to change whenever the marking rules do, and soon fills with flags. Give the sums to a calculator that arrives by injection, and have it return a frozen result. A new rule is then a new class, and neither the collection nor the view is touched.',
    tryThis: [
      {
        action: 'Provide the forgiving calculator.',
        outcome: 'The same report card, over the same book, drops three grades and gains a figure.',
      },
      {
        action: 'Add an ungraded entry, then a grade of 0.',
        outcome: 'The first is counted apart and moves nothing. The second pulls the average down.',
      },
      {
        action: 'Empty the book.',
        outcome: '`figures` is `null`: no `NaN` for an average, and no `Infinity` for the lowest.',
      },
      { action: 'Add 101.', outcome: 'The book refuses it, and stays as it was.' },
    ],
    thenAndNow: [
      {
        before: '`book.computeStatistics()`',
        now: '`calculator.summarize(grades, best)`',
        difference: 'The sums take plain values, so they can be tested and reused without a book.',
      },
      {
        before: '`$provide.service("calculator", Other)`',
        now: '`{ provide: Calculator, useClass: Other }`',
        difference:
          'AngularJS had one injector, so a replacement held for the whole app. A provider holds only for its component or route.',
      },
      {
        before: '`$scope.$watchCollection("grades", …)`',
        now: '`computed(() => …)`',
        difference:
          'The watcher compared the whole array on every digest. A computed result is made again only after the book has changed.',
      },
      {
        before: 'A statistics object, filled in field by field',
        now: 'A frozen `Summary`',
        difference: 'No caller can see it half made, or change it for the others.',
      },
    ],
    usedIn: {
      text: 'The statistics page injects the same `Calculator` for your stars and for public ratings. A movie that you have not rated is counted apart.',
      link: '/stats',
      label: 'See the statistics',
    },
    sources: () => import('./sources'),
  };
}
