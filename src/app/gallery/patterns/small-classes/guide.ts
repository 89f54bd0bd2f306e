import { PatternGuide } from '../../frame/pattern';

export const GUIDE: PatternGuide = {
  slug: 'small-classes',
  problem:
    'A collection that also works out its own average has to change whenever the marking rules do, and soon fills with flags. Give the sums to an injected calculator that returns a frozen result, and a new rule is just a new class.',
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
  whenNot:
    'While there is one rule and no second in sight, a plain function is smaller and just as easy to test. Make it an injected class when two parts of the app really need different answers.',
  thenAndNow: [
    {
      before: '`book.computeStatistics()`',
      now: '`calculator.summarize(grades, best)`',
      difference: 'The sums take plain values, so they can be tested and reused without a book.',
    },
    {
      oldNames: ['$provide.service'],
      before: '`$provide.service("calculator", Other)`',
      now: '`{ provide: Calculator, useClass: Other }`',
      difference:
        'AngularJS had one injector, so a replacement held for the whole app. A provider holds only for its component or route.',
    },
    {
      oldNames: ['$scope.$watchCollection'],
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
  articles: [{ title: 'When to Create a New C# Class Definition', date: '2018-02-13' }],
};
