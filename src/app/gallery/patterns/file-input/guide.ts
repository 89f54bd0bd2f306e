import { PatternGuide } from '../../frame/pattern';

export const GUIDE: PatternGuide = {
  slug: 'file-input',
  problem:
    'Angular’s forms have no binding for `<input type="file">`, which can ignore a file chosen twice and lose its value to a cancelled picker, while a drop that misses its zone opens the file in place of your app. Two small directives deal with all of it, and share one set of rules.',
  tryThis: [
    {
      action: 'Choose the same file twice, then cancel the picker.',
      outcome:
        'Ours reports both choices and keeps its value. Do the same with the plain input, and compare.',
    },
    {
      action: 'Drag a file across the zone’s text and button.',
      outcome: 'The browser fires `dragleave` at every edge, and the highlight holds.',
    },
    {
      action: 'Drop a folder, or miss the zone.',
      outcome: 'The folder is refused by name, and the page stays where it is.',
    },
    {
      action: 'Use only the keyboard.',
      outcome: 'Tab reaches the input inside the zone, and pasting a picture works too.',
    },
  ],
  whenNot:
    'For one file with no rules, a `(change)` handler is enough. For resumable uploads or whole folders, take an upload library. The checks here spare the user a wasted upload; they do not replace the server’s.',
  thenAndNow: [
    {
      oldNames: ['$parse'],
      before: '`$parse(attrs.fileInput).assign(scope, file)`',
      now: '`value = model<File[]>()`',
      difference:
        '`[(value)]` binds both ways, and a target that cannot be assigned is a compile error.',
    },
    {
      oldNames: ['link'],
      before: "`element.on('change', …)` in `link`",
      now: "`host: { '(change)': … }`",
      difference:
        'There is no `$apply`, and listeners on `document` are removed with the directive.',
    },
    {
      oldNames: ['$setViewValue', 'ngModelController'],
      before: "`require: 'ngModel'`, `$setViewValue`",
      now: '`[formField]`',
      difference:
        'A Signal Form takes any directive with a `value` model as a control. It needs no `ControlValueAccessor`.',
    },
    {
      before: '`on-change="read()"`, through `$parse` or `&`',
      now: '`(picked)`, `(refused)`',
      difference: 'Outputs are typed, and carry the files or the reasons as `$event`.',
    },
  ],
  usedIn: {
    text: 'The import page takes its files through both directives, and so does the poster field of the movie form.',
    link: '/import',
    label: 'Open the import page',
  },
  articles: [{ title: 'A File Input Directive For AngularJS', date: '2013-07-05' }],
};
