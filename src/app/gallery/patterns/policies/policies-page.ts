import { Component } from '@angular/core';
import { ViewEnter } from '@kit/animations/view-enter';
import { PatternFrame } from '../../frame/pattern-frame';
import { PatternGuide } from '../../frame/pattern';
import { PoliciesDemo } from './policies-demo';

@Component({
  selector: 'app-policies-page',
  imports: [PatternFrame, PoliciesDemo],
  hostDirectives: [ViewEnter],
  template: '<app-pattern-frame [guide]="guide"><app-policies-demo /></app-pattern-frame>',
})
export default class PoliciesPage {
  protected readonly guide: PatternGuide = {
    slug: 'policies',
    problem:
      'Checks such as “is an admin or an editor” spread through routes and templates, and one of them is always missed when the rule changes. A policy gives the rule a name and one home. Guards, templates, interceptors and code then ask by that name.',
    tryThis: [
      {
        action: 'Visit the three paths as Nobody.',
        outcome: '`/Secret/a` is inside the protected folder. `/secretary` only starts like it.',
      },
      {
        action: 'On the sign-in page, become Clerk and then Agent.',
        outcome: 'The staff button appears, and then you return to where you were going.',
      },
      {
        action: 'Follow the forged link, and sign in as Agent.',
        outcome: 'Its return URL is on another origin, so you go home instead.',
      },
      {
        action: 'Reorder the chain, and send the request.',
        outcome:
          'Before `identify`, `protect` sees nobody and refuses everyone. After `serve`, it never runs.',
      },
    ],
    thenAndNow: [
      {
        before: 'Named policies on the server',
        now: '`providePolicies`',
        difference:
          'The server still needs its own. These only keep the app from offering what it would refuse.',
      },
      {
        before: 'Claims transformation',
        now: '`transform: keepGroups(…)`',
        difference: 'It runs when the user changes, and not on every request.',
      },
      {
        before: '`$routeChangeStart` with `preventDefault`',
        now: '`canMatch`',
        difference: 'A guard returns its redirect, and runs before a lazy route’s code is loaded.',
      },
      {
        before: '`ng-if="user.isAdmin"`',
        now: '`*appAllowed="\'staff\'"`',
        difference: 'A misspelt property was silently false. A misspelt policy is an error.',
      },
      {
        before: 'Protect-folder middleware',
        now: '`withInterceptors([…])`',
        difference:
          'Order matters in the same way: a step that answers hides every step that follows it.',
      },
    ],
    usedIn: {
      text: 'Reelbook’s profiles are six policies, and `/settings` is a protected folder. Choose Guest from the profile button at the top, then follow this link.',
      link: '/settings',
      label: 'Open the settings',
    },
    sources: () => import('./sources'),
  };
}
