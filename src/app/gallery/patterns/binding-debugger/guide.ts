import { PatternGuide } from '../../frame/pattern';

export const GUIDE: PatternGuide = {
  slug: 'binding-debugger',
  problem:
    'Strict templates make a misspelt name a compile error, but a field that the server did not send still renders as a silent blank. This tracer, switched on by decorating a service, logs each binding you mark and warns of the empty ones.',
  tryThis: [
    {
      action: 'Have the server rename a field.',
      outcome: 'It compiles, nothing throws, and the card has a gap. The tracer names the binding.',
    },
    {
      action: 'Send `0` and `false`.',
      outcome: 'Both are logged as values. Only `null`, `undefined` and blank text are empty.',
    },
    {
      action: 'Send the same answer again.',
      outcome:
        'The cast is a new array with the same names, and the log stays quiet. Writing to it starts no loop.',
    },
    {
      action: 'Take the provider away.',
      outcome: 'The card and its marks are unchanged, and nothing is logged.',
    },
  ],
  whenNot:
    'To inspect one component once, Angular DevTools is quicker and needs no marks. If wrong data from the server is a standing risk, check it where it arrives, as the rich models do: a tracer only tells you after the blank has been drawn.',
  thenAndNow: [
    {
      oldNames: ['$provide.decorator', '$delegate'],
      before: '`$provide.decorator(name, fn)`, `$delegate`',
      now: '`decorate(Token, (original) => …)`',
      difference:
        'A decorator changed a service for the whole app. This one is typed, and applies to the injector it is put in: app, route or component.',
    },
    {
      oldNames: ['$interpolate'],
      before: 'Wrapping `$interpolate`',
      now: "`{{ value | trace: 'name' }}`",
      difference:
        'Templates are compiled to instructions, so no service sees every binding. You mark the ones that matter.',
    },
    {
      before: '`{{ movie.titel }}` rendered nothing',
      now: '`strictTemplates`',
      difference:
        'The build fails and names the property. Data that does not match its type still gets through.',
    },
    {
      before: '`{{ a.b.c }}` forgave a missing `b`',
      now: '`{{ a.b?.c }}`',
      difference: 'Without the `?.`, reading through `undefined` now throws.',
    },
    {
      oldNames: ['$digest'],
      before: 'Watchers ran in every digest',
      now: 'A pure pipe',
      difference:
        'It runs only when its value changes, so the log has a line for each change rather than each check.',
    },
  ],
  articles: [{ title: 'Debugging AngularJS Data Binding', date: '2014-05-27' }],
};
