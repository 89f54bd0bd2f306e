import { PatternGuide } from '../../frame/pattern';

export const GUIDE: PatternGuide = {
  slug: 'lifecycle',
  problem:
    'A component’s element exists long before it is finished, and code that reads it too early finds it detached, empty or without its text. Here each hook takes a snapshot of its element, so you can see when the DOM is safe to touch.',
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
  whenNot:
    'The probe is for learning and for chasing a timing fault, so take it out before you ship. Most components need no hook at all: derive values with `computed`, and touch the DOM in `afterNextRender`.',
  thenAndNow: [
    {
      oldNames: ['compile'],
      before: '`compile`',
      now: 'The compiler, and a `TemplateRef`',
      difference:
        'Still once for a repeated template, but compiled at build time. There is no template DOM to rewrite.',
    },
    {
      oldNames: ['controller'],
      before: '`controller`',
      now: '`constructor`',
      difference:
        'Inputs are not set yet, as in AngularJS from 1.6. Derive from them with `computed`.',
    },
    {
      oldNames: ['$onInit', 'pre-link'],
      before: 'Pre-link, `$onInit`',
      now: '`ngOnInit`',
      difference: 'Inputs have their first values. The view’s bindings have not been written.',
    },
    {
      oldNames: ['transclude', 'ng-transclude'],
      before: '`transclude`, `ng-transclude`',
      now: '`<ng-content>`, `ngAfterContentInit`',
      difference:
        'Transcluded content was cloned on demand. Projected content is made by the parent, even if it is never shown.',
    },
    {
      oldNames: ['$postLink', 'post-link'],
      before: 'Post-link, `$postLink`',
      now: '`ngAfterViewInit`',
      difference:
        'In post-link, `{{ }}` still waited for the digest. Here the view’s text is in place, but later siblings may not be.',
    },
    {
      oldNames: ['$timeout'],
      before: '`$timeout(fn, 0)`',
      now: '`afterNextRender`',
      difference: 'It runs when the whole app has rendered, with no timer. Measure and focus here.',
    },
  ],
  articles: [{ title: 'Compile, Pre, and Post Linking in AngularJS', date: '2014-05-28' }],
};
