import { Component } from '@angular/core';
import { ViewEnter } from '@kit/animations/view-enter';
import { PatternFrame } from '../../frame/pattern-frame';
import { PromisesDemo } from './promises-demo';
import { GUIDE } from './guide';

@Component({
  selector: 'app-promises-page',
  imports: [PatternFrame, PromisesDemo],
  hostDirectives: [ViewEnter],
  template: '<app-pattern-frame [guide]="guide"><app-promises-demo /></app-pattern-frame>',
})
export default class PromisesPage {
  protected readonly guide = GUIDE;
}
