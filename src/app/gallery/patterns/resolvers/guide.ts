import { PatternGuide } from '../../frame/pattern';

export const GUIDE: PatternGuide = {
  slug: 'resolvers',
  problem:
    'A page that fetches its own data has to be written twice: once with the data and once without. A resolver fetches first, so the page only sees the real thing, but a slow or failing one shows nothing at all unless you plan for it.',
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
  alternatives: [
    {
      name: 'A resolver',
      when: 'Choose it when the page means nothing without the data, or the answer decides where to go, as with a record that may not exist. The page has no loading state to write, but the user waits on the old one, and a failure costs the whole page.',
    },
    {
      name: '`resource` or `httpResource`',
      when: 'Choose it for most other data: when the page is useful meanwhile, or the request follows a signal. The page opens at once, and a failure stays in its corner with `reload()` at hand. You write the loading and error states.',
    },
    {
      name: '`@defer`',
      when: 'Choose it when the code is what is heavy, such as a chart or an editor. It loads no data, so pair it with one of the others. Its `@error` block is for code that fails to download, and never hears of a failed request.',
    },
  ],
  whenNot:
    'Do not hold up a whole page for data that fills one corner of it, or that changes with the page’s own controls. Open the page at once, and load that part with `resource` or `httpResource`.',
  thenAndNow: [
    {
      oldNames: ['resolve', 'ngRoute'],
      before: '`resolve` in ngRoute’s `$routeProvider.when`',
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
      oldNames: ['$q.all'],
      before: '`$q.all` in an initial-data service',
      now: '`forkJoin`',
      difference: 'When one request fails, the others are cancelled.',
    },
    {
      oldNames: ['$routeChangeError'],
      before: '`$routeChangeError`',
      now: '`withNavigationErrorHandler`',
      difference:
        'The address used to change first, and stay. Now it changes last, so keeping it takes `browserUrl`.',
    },
    {
      oldNames: ['reloadOnSearch'],
      before: '`reloadOnSearch: false`',
      now: 'The default of `runGuardsAndResolvers`',
      difference:
        'A new query used to resolve again and remake the controller. Now it does neither.',
    },
  ],
  usedIn: {
    text: 'The library’s pages each wait for the library to open, under a time limit. If it does not open, you get the same failure page as above.',
    link: '/movies',
    label: 'Open the library',
  },
  articles: [{ title: 'Using Resolve In AngularJS Routes', date: '2014-05-20' }],
};
