import { PatternGuide } from '../../frame/pattern';

export const GUIDE: PatternGuide = {
  slug: 'rich-models',
  problem:
    'JSON has data and no behaviour, so its rules end up scattered over components, and neither `http.get<Movie>()` nor `Object.assign` checks what arrives. A transformer builds real instances that hold those rules, and checks each field on the way in.',
  tryThis: [
    {
      action: 'Go through the payloads.',
      outcome:
        'The table asks the same questions of both objects, and marks where `Object.assign` differs.',
    },
    {
      action: 'Rate it 7, or type a `length` of 0 and shorten it.',
      outcome:
        'The model refuses the first and stops at its bound. The demo has no rules of its own.',
    },
    { action: 'Hydrate again.', outcome: 'An instance comes back as it is, with your changes.' },
    {
      action: 'Inject `TimedMovie`, then fetch.',
      outcome:
        'The same data service makes the new class. Its `duration` getter stays out of the JSON.',
    },
  ],
  alternatives: [
    {
      name: '`httpResource` with `parse`',
      when: 'Choose it when a component shows what one address holds. `parse` hydrates each answer, so `value()` is typed and holds instances, and a field that does not fit arrives in `error()` like any other failure.',
    },
    {
      name: 'A data service with `HttpClient`',
      when: 'Choose it when the data is fetched once and handed on, as the library does with its sample, and for every write. It is what “Fetch the sample” runs in the demo above.',
    },
  ],
  whenNot:
    'Data that is only displayed needs an interface, not a class. If you want checking without behaviour, a schema library is less code. Keep instances out of anything that copies plain objects, such as a Signal Form, `structuredClone` or a serialised store.',
  thenAndNow: [
    {
      oldNames: ['module.value'],
      before: "`module.value('Movie', Movie)`",
      now: '`InjectionToken<ModelType<Movie>>`',
      difference:
        'The constructor is still a replaceable value. The compiler now checks that a replacement makes movies.',
    },
    {
      before: '`Movie.prototype = { … }`',
      now: '`class Movie`',
      difference:
        'Field initialisers give the defaults, and static members the bounds. The class imports nothing of Angular, so it also runs in a worker.',
    },
    {
      oldNames: ['angular.extend'],
      before: '`angular.extend(new Movie(), json)`',
      now: '`transform(json, Movie)`',
      difference:
        '`extend` copied every key, one level deep, even over a method. This reads only declared fields, converts them, and names the one that does not fit.',
    },
    {
      oldNames: ['$http.get'],
      before: '`$http.get(url).then(…)`',
      now: '`http.get(url).pipe(map(…))`',
      difference:
        'You get the body rather than a response with `data`, and nothing is sent until someone subscribes.',
    },
  ],
  usedIn: {
    text: 'Every movie is hydrated this way, whether it comes from the sample, from storage or from an import. The stars and the length steppers call the methods you see here.',
    link: '/movies',
    label: 'Open the library',
  },
  articles: [{ title: 'Building Better Models For AngularJS', date: '2014-03-17' }],
  alsoShows: [
    'movies/domain/movie.ts',
    'movies/data/sample-movies.ts',
    'movies/domain/movie.spec.ts',
  ],
};
