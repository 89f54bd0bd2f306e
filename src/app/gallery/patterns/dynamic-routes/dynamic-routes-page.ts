import { Component } from '@angular/core';
import { ViewEnter } from '@kit/animations/view-enter';
import { PatternFrame } from '../../frame/pattern-frame';
import { PatternGuide } from '../../frame/pattern';
import { DynamicRoutesDemo } from './dynamic-routes-demo';

@Component({
  selector: 'app-dynamic-routes-page',
  imports: [DynamicRoutesDemo, PatternFrame],
  hostDirectives: [ViewEnter],
  template: '<app-pattern-frame [guide]="guide"><app-dynamic-routes-demo /></app-pattern-frame>',
})
export default class DynamicRoutesPage {
  protected readonly guide: PatternGuide = {
    slug: 'dynamic-routes',
    problem:
      'Which pages a person has depends on roles that only the server knows. Hiding a link leaves its route open, and a menu kept apart from the routes drifts away from them. Here one list makes both, before the first navigation and again whenever the roles change.',
    tryThis: [
      {
        action: 'Follow the deep link as Writer.',
        outcome: 'The route is not in the table, so it falls back, and its code is never loaded.',
      },
      {
        action: 'Then switch to Manager.',
        outcome: 'The same address now opens Billing, with no reload.',
      },
      {
        action: 'Type in Drafts, and switch between Writer and Manager.',
        outcome: 'A page that both may see is left alone. As Visitor you lose it at once.',
      },
      {
        action: 'Choose the broken server, and press Load.',
        outcome: 'The app still starts, with only what is open to all.',
      },
    ],
    thenAndNow: [
      {
        before: 'Fetch, then `angular.bootstrap`',
        now: '`provideAppInitializer`',
        difference:
          'A config block could not use `$http`, so the data had to come from outside the app. An initializer can inject anything, and the router waits for it.',
      },
      {
        before: '`$routeProvider.when` in a loop',
        now: '`router.config`, `resetConfig`',
        difference:
          'The provider was gone after start-up, so new roles meant a reload. The table can now change at any time, but the open page is matched again only if you ask.',
      },
      {
        before: 'Every controller in one bundle',
        now: '`loadComponent`',
        difference: 'The code of a route that never matches is not run.',
      },
      {
        before: '`otherwise`',
        now: 'The `**` route',
        difference: 'Routes are tried in order, so it has to come last.',
      },
    ],
    usedIn: {
      text: 'The navigation at the top of this page is built this way. Choose Guest from the profile button beside it, and Import, Export and Settings go, with their routes.',
      link: '/movies',
      label: 'Open the library',
    },
    sources: () => import('./sources'),
  };
}
