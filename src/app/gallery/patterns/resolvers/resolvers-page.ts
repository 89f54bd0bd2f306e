import { Component } from '@angular/core';
import { ViewEnter } from '@kit/animations/view-enter';
import { PatternFrame } from '../../frame/pattern-frame';
import { PatternGuide } from '../../frame/pattern';
import { ResolversDemo } from './resolvers-demo';

@Component({
  selector: 'app-resolvers-page',
  imports: [PatternFrame, ResolversDemo],
  hostDirectives: [ViewEnter],
  template: '<app-pattern-frame [guide]="guide"><app-resolvers-demo /></app-pattern-frame>',
})
export default class ResolversPage {
  protected readonly guide: PatternGuide = {
    slug: 'resolvers',
    problem:
      'A page that fetches its own data has to be written twice: once with the data and once without. A resolver fetches first, so the page only ever sees the real thing. The price is that a slow or failing resolver shows nothing at all, unless you plan for it.',
    tryThis: [
      {
        action: 'Open “Two in parallel”.',
        outcome: 'Both requests start together, and the old page stays under a progress bar.',
      },
      {
        action: 'Choose another page while you wait.',
        outcome: 'The newer navigation wins, and the slow request is cancelled.',
      },
      {
        action: 'Make the service fail or never answer, then follow the deep link.',
        outcome: 'You get the cause and Retry, at the same address. Silence ends after 3 seconds.',
      },
      {
        action: 'Change the query.',
        outcome: 'The address changes, and nothing is asked for again.',
      },
    ],
    thenAndNow: [
      {
        before: '`resolve` in `$routeProvider.when`',
        now: '`resolve` with a `ResolveFn`',
        difference:
          'It may return an observable. The router takes the first value, and unsubscribes if the user goes elsewhere.',
      },
      {
        before: 'Results injected into the controller',
        now: '`withComponentInputBinding()`',
        difference: 'Results arrive as inputs of the same name, so not yet in the constructor.',
      },
      {
        before: '`$q.all` in an initial-data service',
        now: '`forkJoin`',
        difference: 'When one request fails, the others are cancelled.',
      },
      {
        before: '`$routeChangeError`',
        now: '`withNavigationErrorHandler`',
        difference:
          'The address used to change first, and stay. Now it changes last, so keeping it takes `browserUrl`.',
      },
      {
        before: '`reloadOnSearch: false`',
        now: 'The default of `runGuardsAndResolvers`',
        difference:
          'A new query used to resolve again and remake the controller. Now it does neither.',
      },
    ],
    usedIn: {
      text: 'The list, a movie’s page and its form each wait for the library to open, under a time limit. If it does not open, you get the same failure page as above.',
      link: '/movies',
      label: 'Open the library',
    },
    sources: () => import('./sources'),
  };
}
