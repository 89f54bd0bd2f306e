import { Component } from '@angular/core';
import { ViewEnter } from '@kit/animations/view-enter';
import { PatternFrame } from '../../frame/pattern-frame';
import { SmallClassesDemo } from './small-classes-demo';
import { GUIDE } from './guide';

@Component({
  selector: 'app-small-classes-page',
  imports: [PatternFrame, SmallClassesDemo],
  hostDirectives: [ViewEnter],
  template: '<app-pattern-frame [guide]="guide"><app-small-classes-demo /></app-pattern-frame>',
})
export default class SmallClassesPage {
  protected readonly guide = GUIDE;
}
