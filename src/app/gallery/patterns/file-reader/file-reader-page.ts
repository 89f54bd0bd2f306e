import { Component } from '@angular/core';
import { ViewEnter } from '@kit/animations/view-enter';
import { PatternFrame } from '../../frame/pattern-frame';
import { FileReaderDemo } from './file-reader-demo';
import { GUIDE } from './guide';

@Component({
  selector: 'app-file-reader-page',
  imports: [PatternFrame, FileReaderDemo],
  hostDirectives: [ViewEnter],
  template: '<app-pattern-frame [guide]="guide"><app-file-reader-demo /></app-pattern-frame>',
})
export default class FileReaderPage {
  protected readonly guide = GUIDE;
}
