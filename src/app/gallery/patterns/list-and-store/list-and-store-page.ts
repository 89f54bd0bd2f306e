import { Component } from '@angular/core';
import { ViewEnter } from '@kit/animations/view-enter';
import { PatternFrame } from '../../frame/pattern-frame';
import { ListAndStoreDemo } from './list-and-store-demo';
import { GUIDE } from './guide';

@Component({
  selector: 'app-list-and-store-page',
  imports: [ListAndStoreDemo, PatternFrame],
  hostDirectives: [ViewEnter],
  template: '<app-pattern-frame [guide]="guide"><app-list-and-store-demo /></app-pattern-frame>',
})
export default class ListAndStorePage {
  protected readonly guide = GUIDE;
}
