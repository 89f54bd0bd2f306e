import { Component } from '@angular/core';
import { ViewEnter } from '@kit/animations/view-enter';
import { PatternFrame } from '../../frame/pattern-frame';
import { ObservableObjectsDemo } from './observable-objects-demo';
import { GUIDE } from './guide';

@Component({
  selector: 'app-observable-objects-page',
  imports: [PatternFrame, ObservableObjectsDemo],
  hostDirectives: [ViewEnter],
  template:
    '<app-pattern-frame [guide]="guide"><app-observable-objects-demo /></app-pattern-frame>',
})
export default class ObservableObjectsPage {
  protected readonly guide = GUIDE;
}
