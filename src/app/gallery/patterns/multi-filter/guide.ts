import { PatternGuide } from '../../frame/pattern';

export const GUIDE: PatternGuide = {
  slug: 'multi-filter',
  problem:
    'Two selects over a table look like ten minutes’ work, until “Comedy” matches “Black Comedy”, the year from the URL equals nothing, and Back leaves the controls behind. Keep the whole view in the URL, write it in one place, and compute everything else from it.',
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
  whenNot:
    'For a few hundred rows without counts, `Array.filter` in a `computed` is all you need, perhaps with `UrlParams`. If the rows are too many to download, filter on the server. For grouping, pivoting or editable cells, take a data grid.',
  thenAndNow: [
    {
      oldNames: ['_.pluck'],
      before: '`_.pluck`, `_.uniq`, `_.sortBy`',
      now: '`distinctOptions(items, pick)`',
      difference:
        'Lodash 4 dropped `pluck`. Named imports from `lodash-es` ship only the functions in use.',
    },
    {
      oldNames: ['ng-repeat', 'filter'],
      before: '`ng-repeat="m in movies | filter: search"`',
      now: '`computed()` and `@for`',
      difference:
        'The filter ran in every digest, and matched substrings unless told otherwise. A computed runs when its inputs change.',
    },
    {
      oldNames: ['$location.search'],
      before: '`$location.search()`, `reloadOnSearch: false`',
      now: '`router.navigate([], { queryParams })`',
      difference:
        'The component is kept by default. The write is asynchronous, so the URL that you read back at once is still the old one.',
    },
    {
      oldNames: ['limitTo'],
      before: '`limitTo`, paging',
      now: '`VirtualRows`',
      difference:
        'Every row can be scrolled to, and only about 30 exist. Screen readers need `aria-rowcount` to know of the rest.',
    },
  ],
  usedIn: {
    text: 'The library’s table is this index, and each facet’s count reflects every other active filter. The poster wall, the diary and the lists render only the rows in view in the same way.',
    link: '/movies',
    label: 'Open the full table',
  },
  articles: [{ title: 'Building Multiple Filters with Lo-Dash and AngularJS', date: '2014-05-29' }],
};
