import { PatternGuide } from '../../frame/pattern';

export const GUIDE: PatternGuide = {
  slug: 'animations',
  problem:
    'CSS can animate an element that arrives, but one that leaves is gone before its effect can start. `animate.enter` and `animate.leave` hold the element and its classes for as long as an effect plays, so a stylesheet such as animate.css is all you need.',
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
  whenNot:
    'Skip it for a hover or a colour change, where a CSS transition is enough. To morph one page into the next, use the router’s view transitions. For motion that follows a finger or can be reversed half-way, use the Web Animations API.',
  thenAndNow: [
    {
      oldNames: ['ng-enter', 'ngAnimate'],
      before: '`.ng-enter`, `.ng-enter-active`',
      now: '`animate.enter="fadeInRight"`',
      difference:
        'You name the classes, so a library’s own names work as they are. There is no module to load.',
    },
    {
      oldNames: ['ng-hide-remove', 'ng-show'],
      before: '`.ng-hide-remove`',
      now: '`@if` with `animate.enter`',
      difference:
        '`ng-show` kept the element and switched a class. `@if` makes it anew, so it starts without its old scroll position or focus.',
    },
    {
      oldNames: ['ng-hide-add'],
      before: '`.ng-hide-add`',
      now: '`@if` with `animate.leave`',
      difference:
        'The element stays until its effect ends, but its bindings have already stopped updating.',
    },
    {
      oldNames: ['ng-leave', 'ng-view'],
      before: '`.ng-leave` on `ng-view`',
      now: 'An enter effect only',
      difference:
        'Both views were in the page at once, and had to be positioned over each other. To cross-fade pages, use view transitions.',
    },
    {
      oldNames: ['$animate.enabled'],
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
  articles: [{ title: 'Easy Animations For AngularJS With Animate.css', date: '2014-02-25' }],
};
