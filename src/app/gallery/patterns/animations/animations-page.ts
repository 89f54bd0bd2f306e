import { Component } from '@angular/core';
import { ViewEnter } from '@kit/animations/view-enter';
import { PatternFrame } from '../../frame/pattern-frame';
import { AnimationsDemo } from './animations-demo';
import { GUIDE } from './guide';

@Component({
  selector: 'app-animations-page',
  imports: [PatternFrame, AnimationsDemo],
  hostDirectives: [ViewEnter],
  template: '<app-pattern-frame [guide]="guide"><app-animations-demo /></app-pattern-frame>',
})
export default class AnimationsPage {
  protected readonly guide = GUIDE;
}
