import { Component } from '@angular/core';
import { ViewEnter } from '@kit/animations/view-enter';
import { PatternFrame } from '../../frame/pattern-frame';
import { PatternGuide } from '../../frame/pattern';
import { BindingDebuggerDemo } from './binding-debugger-demo';

@Component({
  selector: 'app-binding-debugger-page',
  imports: [PatternFrame, BindingDebuggerDemo],
  hostDirectives: [ViewEnter],
  template: '<app-pattern-frame [guide]="guide"><app-binding-debugger-demo /></app-pattern-frame>',
})
export default class BindingDebuggerPage {
  protected readonly guide: PatternGuide = {
    slug: 'binding-debugger',
    problem:
      'Strict templates have made a misspelt name a compile error. But types say nothing about what the server really sent, and a field that is missing at run time still renders as a silent blank. This tracer logs each binding you mark and warns of the empty ones, and is switched on by decorating a service.',
    tryThis: [
      {
        action: 'Have the server rename a field.',
        outcome:
          'It compiles, nothing throws, and the card has a gap. The tracer names the binding.',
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
    thenAndNow: [
      {
        before: '`$provide.decorator(name, fn)`, `$delegate`',
        now: '`decorate(Token, (original) => …)`',
        difference:
          'A decorator changed a service for the whole app. This one is typed, and applies to the injector it is put in: app, route or component.',
      },
      {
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
        before: 'Watchers ran in every digest',
        now: 'A pure pipe',
        difference:
          'It runs only when its value changes, so the log has a line for each change rather than each check.',
      },
    ],
    sources: () => import('./sources'),
  };
}
