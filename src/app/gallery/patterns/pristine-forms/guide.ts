import { PatternGuide } from '../../frame/pattern';

export const GUIDE: PatternGuide = {
  slug: 'pristine-forms',
  problem:
    'Reset sounds like one line, until a debounce brings the old text back, an error stays red, or the saved copy turns out to share an array with the draft. This form knows what was last saved, what has changed since and what is still on its way, and asks before you walk away from them.',
  tryThis: [
    {
      action: 'Type in each field, and watch the model.',
      outcome: 'It follows at once, after a pause, or when you leave the field.',
    },
    {
      action: 'Reset or save in mid-debounce.',
      outcome: 'Reset drops the waiting text for good. Save takes it along.',
    },
    {
      action: 'Empty the title, change a genre, and reset.',
      outcome: 'The error goes, and the saved array was never touched.',
    },
    {
      action: 'Change something, then press Back or Next.',
      outcome: 'You are asked first. If you stay, the browser’s history is as it was.',
    },
  ],
  whenNot:
    'A search box, a sign-in form or a form that saves as you type has no saved state to return to, so a plain `form()` serves it better. It is built on Signal Forms, and is no reason to rewrite a reactive form that works.',
  thenAndNow: [
    {
      oldNames: ['ng-model-options'],
      before: '`ng-model-options` with `debounce` or `updateOn`',
      now: "`debounce(path, 1500)`, `debounce(path, 'blur')`",
      difference:
        'Timing is a rule in the schema, not an attribute. Touching a field, as leaving it does, ends the wait early.',
    },
    {
      oldNames: ['$setPristine', '$setUntouched', '$rollbackViewValue'],
      before: '`$setPristine()`, `$setUntouched()`, `$rollbackViewValue()`',
      now: '`reset(value)`',
      difference:
        '`$setPristine` cleared flags and restored no values. One call now does the work of all three, and sets the value.',
    },
    {
      oldNames: ['ng-dirty', 'ng-invalid'],
      before: '`ng-dirty`, `ng-invalid`',
      now: '`field().dirty()`, `FieldMarks`',
      difference: 'State is signals. Signal Forms add no classes unless you ask for them.',
    },
    {
      oldNames: ['angular.copy'],
      before: '`angular.copy(saved)`',
      now: 'A plain draft, hydrated on save',
      difference:
        '`angular.copy` kept prototypes. Signal Forms copy an object as they change it, and a class instance would lose its methods.',
    },
    {
      oldNames: ['ng-model'],
      before: 'Invalid input set the model to `undefined`',
      now: 'The model holds what was typed',
      difference: 'Check validity before you use the value, as `save` does.',
    },
    {
      oldNames: ['$locationChangeStart'],
      before: '`$locationChangeStart`, `preventDefault()`',
      now: '`canDeactivate`',
      difference:
        "The guard can await a dialog. Set `canceledNavigationResolution` to `'computed'`, or a refused Back overwrites a history entry.",
    },
  ],
  usedIn: {
    text: 'The form that adds and edits a movie is a pristine form, with its viewings as a nested array and its rules taken from `Movie`.',
    link: '/movies/new',
    label: 'Open the movie form',
  },
  articles: [{ title: 'Model Options and Pristine Forms In AngularJS', date: '2014-06-10' }],
};
