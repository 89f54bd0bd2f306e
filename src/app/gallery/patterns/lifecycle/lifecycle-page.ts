import { Component } from '@angular/core';
import { ViewEnter } from '@kit/animations/view-enter';
import { PatternFrame } from '../../frame/pattern-frame';
import { PatternGuide } from '../../frame/pattern';
import { LifecycleDemo } from './lifecycle-demo';

@Component({
  selector: 'app-lifecycle-page',
  imports: [PatternFrame, LifecycleDemo],
  hostDirectives: [ViewEnter],
  template: '<app-pattern-frame [guide]="guide"><app-lifecycle-demo /></app-pattern-frame>',
})
export default class LifecyclePage {
  protected readonly guide: PatternGuide = {
    slug: 'lifecycle',
    problem:
      'A component’s element exists long before it is finished. Code that reads it too early finds it detached, empty, or complete but for its text, and nothing throws to say so. Here each hook takes a snapshot of its element, so you can see when the DOM is safe to touch.',
    tryThis: [
      {
        action: 'Read down the log.',
        outcome:
          'The template appears once. All three cards are constructed before any gets its inputs.',
      },
      {
        action: 'Follow one card.',
        outcome:
          'First come the tags, then the projected text, and last the text of the card’s own view.',
      },
      {
        action: 'Look at the constructor’s snapshot.',
        outcome:
          'The element is empty and outside the document, so it cannot be measured or focused.',
      },
      {
        action: 'Add a card, then remove it.',
        outcome: 'Only that card goes through the steps. The template is not made again.',
      },
    ],
    thenAndNow: [
      {
        before: '`compile`',
        now: 'The compiler, and a `TemplateRef`',
        difference:
          'Still once for a repeated template, but compiled at build time. There is no template DOM to rewrite.',
      },
      {
        before: '`controller`',
        now: '`constructor`',
        difference:
          'Inputs are not set yet, as in AngularJS from 1.6. Derive from them with `computed`.',
      },
      {
        before: 'Pre-link, `$onInit`',
        now: '`ngOnInit`',
        difference: 'Inputs have their first values. The view’s bindings have not been written.',
      },
      {
        before: '`transclude`, `ng-transclude`',
        now: '`<ng-content>`, `ngAfterContentInit`',
        difference:
          'Transcluded content was cloned on demand. Projected content is made by the parent, even if it is never shown.',
      },
      {
        before: 'Post-link, `$postLink`',
        now: '`ngAfterViewInit`',
        difference:
          'In post-link, `{{ }}` still waited for the digest. Here the view’s text is in place, but later siblings may not be.',
      },
      {
        before: '`$timeout(fn, 0)`',
        now: '`afterNextRender`',
        difference:
          'It runs when the whole app has rendered, with no timer. Measure and focus here.',
      },
    ],
    sources: () => import('./sources'),
  };
}
