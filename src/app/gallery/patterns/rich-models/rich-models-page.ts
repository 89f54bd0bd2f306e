import { Component } from '@angular/core';
import { ViewEnter } from '@kit/animations/view-enter';
import { PatternFrame } from '../../frame/pattern-frame';
import { PatternGuide } from '../../frame/pattern';
import { RichModelsDemo } from './rich-models-demo';

@Component({
  selector: 'app-rich-models-page',
  imports: [PatternFrame, RichModelsDemo],
  hostDirectives: [ViewEnter],
  template: '<app-pattern-frame [guide]="guide"><app-rich-models-demo /></app-pattern-frame>',
})
export default class RichModelsPage {
  protected readonly guide: PatternGuide = {
    slug: 'rich-models',
    problem:
      'JSON has data and no behaviour, so its rules end up scattered over the components that use it. A class can hold them in one place, but `http.get<Movie>()` only tells the compiler a story, and `Object.assign` believes whatever arrives. A transformer builds real instances, and checks each field on the way in.',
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
    thenAndNow: [
      {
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
        before: '`angular.extend(new Movie(), json)`',
        now: '`transform(json, Movie)`',
        difference:
          '`extend` copied every key, one level deep, even over a method. This reads only declared fields, converts them, and names the one that does not fit.',
      },
      {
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
    sources: () => import('./sources'),
  };
}
