import { Component } from '@angular/core';
import { ViewEnter } from '@kit/animations/view-enter';
import { PatternFrame } from '../../frame/pattern-frame';
import { FileInputDemo } from './file-input-demo';
import { GUIDE } from './guide';

@Component({
  selector: 'app-file-input-page',
  imports: [PatternFrame, FileInputDemo],
  hostDirectives: [ViewEnter],
  template: '<app-pattern-frame [guide]="guide"><app-file-input-demo /></app-pattern-frame>',
})
export default class FileInputPage {
  protected readonly guide = GUIDE;
}
