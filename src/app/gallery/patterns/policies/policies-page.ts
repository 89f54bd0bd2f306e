import { Component } from '@angular/core';
import { ViewEnter } from '@kit/animations/view-enter';
import { PatternFrame } from '../../frame/pattern-frame';
import { PoliciesDemo } from './policies-demo';
import { GUIDE } from './guide';

@Component({
  selector: 'app-policies-page',
  imports: [PatternFrame, PoliciesDemo],
  hostDirectives: [ViewEnter],
  template: '<app-pattern-frame [guide]="guide"><app-policies-demo /></app-pattern-frame>',
})
export default class PoliciesPage {
  protected readonly guide = GUIDE;
}
