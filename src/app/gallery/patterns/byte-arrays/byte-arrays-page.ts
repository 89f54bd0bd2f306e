import { Component } from '@angular/core';
import { ViewEnter } from '@kit/animations/view-enter';
import { PatternFrame } from '../../frame/pattern-frame';
import { ByteArraysDemo } from './byte-arrays-demo';
import { GUIDE } from './guide';

@Component({
  selector: 'app-byte-arrays-page',
  imports: [ByteArraysDemo, PatternFrame],
  hostDirectives: [ViewEnter],
  template: '<app-pattern-frame [guide]="guide"><app-byte-arrays-demo /></app-pattern-frame>',
})
export default class ByteArraysPage {
  protected readonly guide = GUIDE;
}
