import { Component } from '@angular/core';
import { ViewEnter } from '@kit/animations/view-enter';
import { PatternFrame } from '../../frame/pattern-frame';
import { DynamicRoutesDemo } from './dynamic-routes-demo';
import { GUIDE } from './guide';

@Component({
  selector: 'app-dynamic-routes-page',
  imports: [DynamicRoutesDemo, PatternFrame],
  hostDirectives: [ViewEnter],
  template: '<app-pattern-frame [guide]="guide"><app-dynamic-routes-demo /></app-pattern-frame>',
})
export default class DynamicRoutesPage {
  protected readonly guide = GUIDE;
}
