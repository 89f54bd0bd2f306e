import { Component } from '@angular/core';
import { ViewEnter } from '@kit/animations/view-enter';
import { PatternFrame } from '../../frame/pattern-frame';
import { PatternGuide } from '../../frame/pattern';
import { LargeTableDemo } from './large-table-demo';
import { MultiFilterDemo } from './multi-filter-demo';

@Component({
  selector: 'app-multi-filter-page',
  imports: [LargeTableDemo, MultiFilterDemo, PatternFrame],
  hostDirectives: [ViewEnter],
  template: `
    <app-pattern-frame [guide]="guide">
      <div class="stack"><app-multi-filter-demo /><app-large-table-demo /></div>
    </app-pattern-frame>
  `,
  styles: '.stack { --gap: 2.5rem; } .stack > * { --gap: 1rem; }',
})
export default class MultiFilterPage {
  protected readonly guide: PatternGuide = {
    slug: 'multi-filter',
    problem:
      'Two selects over a table look like ten minutes’ work. Then “Comedy” matches “Black Comedy”, the year from the URL is text and equals nothing, and Back leaves the controls behind. Keep the whole view in the URL, write it in one place, and compute everything else from it.',
    tryThis: [
      {
        action: 'Choose Comedy.',
        outcome: 'The black comedies stay out: a select matches whole values.',
      },
      {
        action: 'Choose a year, then reload or go Back.',
        outcome: 'The selects and the rows follow the URL, where the year is only text.',
      },
      {
        action: 'Press “Change both at once”.',
        outcome: 'Two writes in one tick both arrive, though the router has finished neither.',
      },
      {
        action: 'Generate 100,000 movies, and search them.',
        outcome: 'The first query builds the columns that it needs. Later ones only scan them.',
      },
    ],
    thenAndNow: [
      {
        before: '`_.pluck`, `_.uniq`, `_.sortBy`',
        now: '`distinctOptions(items, pick)`',
        difference:
          'Lodash 4 dropped `pluck`. Named imports from `lodash-es` ship only the functions in use.',
      },
      {
        before: '`ng-repeat="m in movies | filter: search"`',
        now: '`computed()` and `@for`',
        difference:
          'The filter ran in every digest, and matched substrings unless told otherwise. A computed runs when its inputs change.',
      },
      {
        before: '`$location.search()`, `reloadOnSearch: false`',
        now: '`router.navigate([], { queryParams })`',
        difference:
          'The component is kept by default. The write is asynchronous, so the URL that you read back at once is still the old one.',
      },
      {
        before: '`limitTo`, paging',
        now: '`VirtualRows`',
        difference:
          'Every row can be scrolled to, and only about 30 exist. Screen readers need `aria-rowcount` to know of the rest.',
      },
    ],
    usedIn: {
      text: 'The library’s table is this index with nine facets. Each count reflects every other active filter.',
      link: '/movies',
      label: 'Open the full table',
    },
    sources: () => import('./sources'),
  };
}
