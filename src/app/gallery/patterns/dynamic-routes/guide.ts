import { PatternGuide } from '../../frame/pattern';

export const GUIDE: PatternGuide = {
  slug: 'dynamic-routes',
  problem:
    'Which pages a person has depends on roles that only the server knows, and hiding a link leaves its route open. Here one list makes both the routes and the menu, before the first navigation and again whenever the roles change.',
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
  whenNot:
    'If only a page or two is restricted, a `canMatch` guard on each is simpler, and start-up need not wait for the roles. Never rely on it to keep a secret: anyone can download a route’s code, so the server must guard the data.',
  thenAndNow: [
    {
      oldNames: ['angular.bootstrap'],
      before: 'Fetch, then `angular.bootstrap`',
      now: '`provideAppInitializer`',
      difference:
        'A config block could not use `$http`, so the data had to come from outside the app. An initializer can inject anything, and the router waits for it.',
    },
    {
      oldNames: ['$routeProvider.when'],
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
      oldNames: ['$routeProvider.otherwise'],
      before: '`otherwise`',
      now: 'The `**` route',
      difference: 'Routes are tried in order, so it has to come last.',
    },
  ],
  usedIn: {
    text: 'The navigation at the top of this page is built this way. Choose Guest from the profile button beside it, and pages such as Import and Settings go, with their routes.',
    link: '/movies',
    label: 'Open the library',
  },
  articles: [{ title: 'Dynamic Routes with AngularJS', date: '2014-03-24' }],
};
