import { Component } from '@angular/core';
import { ViewEnter } from '@kit/animations/view-enter';
import { PatternFrame } from '../../frame/pattern-frame';
import { LifecycleDemo } from './lifecycle-demo';
import { GUIDE } from './guide';

@Component({
  selector: 'app-lifecycle-page',
  imports: [PatternFrame, LifecycleDemo],
  hostDirectives: [ViewEnter],
  template: '<app-pattern-frame [guide]="guide"><app-lifecycle-demo /></app-pattern-frame>',
})
export default class LifecyclePage {
  protected readonly guide = GUIDE;
}
