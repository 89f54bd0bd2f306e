import { Component } from '@angular/core';
import { ViewEnter } from '@kit/animations/view-enter';
import { PatternFrame } from '../../frame/pattern-frame';
import { BindingDebuggerDemo } from './binding-debugger-demo';
import { GUIDE } from './guide';

@Component({
  selector: 'app-binding-debugger-page',
  imports: [PatternFrame, BindingDebuggerDemo],
  hostDirectives: [ViewEnter],
  template: '<app-pattern-frame [guide]="guide"><app-binding-debugger-demo /></app-pattern-frame>',
})
export default class BindingDebuggerPage {
  protected readonly guide = GUIDE;
}
