import { Component } from '@angular/core';
import { ViewEnter } from '@kit/animations/view-enter';
import { PatternFrame } from '../../frame/pattern-frame';
import { PatternGuide } from '../../frame/pattern';
import { AnimationsDemo } from './animations-demo';

@Component({
  selector: 'app-animations-page',
  imports: [PatternFrame, AnimationsDemo],
  hostDirectives: [ViewEnter],
  template: '<app-pattern-frame [guide]="guide"><app-animations-demo /></app-pattern-frame>',
})
export default class AnimationsPage {
  protected readonly guide: PatternGuide = {
    slug: 'animations',
    problem:
      'CSS can animate an element that arrives, but one that leaves is gone before its effect can start. `animate.leave` holds it until the effect ends, and `animate.enter` adds classes only for as long as they play, so a stylesheet such as animate.css is all you need. The care goes into knowing where not to use them.',
    tryThis: [
      {
        action: 'Hide the panel.',
        outcome:
          'It stays in the page until `flipOutX` has ended. Like `bounceIn`, that effect takes three quarters of the duration.',
      },
      {
        action: 'Toggle it five times, fast.',
        outcome:
          'Effects are cut short, and the panel ends in the right state with no copy left behind.',
      },
      {
        action: 'Go to the other view, then change only the query.',
        outcome: 'A new view slides in without a scrollbar. The same view does not play again.',
      },
      {
        action: 'Give the views a leave effect.',
        outcome: 'The old view and the new one stack up. That is why routed pages here only enter.',
      },
    ],
    thenAndNow: [
      {
        before: '`.ng-enter`, `.ng-enter-active`',
        now: '`animate.enter="fadeInRight"`',
        difference:
          'You name the classes, so a library’s own names work as they are. There is no module to load.',
      },
      {
        before: '`.ng-hide-remove`',
        now: '`@if` with `animate.enter`',
        difference:
          '`ng-show` kept the element and switched a class. `@if` makes it anew, so it starts without its old scroll position or focus.',
      },
      {
        before: '`.ng-hide-add`',
        now: '`@if` with `animate.leave`',
        difference:
          'The element stays until its effect ends, but its bindings have already stopped updating.',
      },
      {
        before: '`.ng-leave` on `ng-view`',
        now: 'An enter effect only',
        difference:
          'Both views were in the page at once, and had to be positioned over each other. To cross-fade pages, use view transitions.',
      },
      {
        before: '`$animate.enabled(false)`',
        now: '`prefers-reduced-motion`',
        difference:
          'It is a media query, and the user’s choice. With no animation to wait for, Angular removes the element straight away.',
      },
    ],
    usedIn: {
      text: 'Every page of this app enters with the last moments of `fadeInRight`, this one included. Filtering the table changes only the query, so nothing moves.',
      link: '/movies',
      label: 'Open the library',
    },
    sources: () => import('./sources'),
  };
}
