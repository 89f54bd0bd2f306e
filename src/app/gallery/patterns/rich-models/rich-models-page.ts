import { Component } from '@angular/core';
import { ViewEnter } from '@kit/animations/view-enter';
import { PatternFrame } from '../../frame/pattern-frame';
import { RichModelsDemo } from './rich-models-demo';
import { GUIDE } from './guide';
import { ParsedResource } from './parsed-resource';

@Component({
  selector: 'app-rich-models-page',
  imports: [ParsedResource, PatternFrame, RichModelsDemo],
  hostDirectives: [ViewEnter],
  template: ` <app-pattern-frame [guide]="guide"
    ><app-rich-models-demo /><app-parsed-resource slot="alternatives"
  /></app-pattern-frame>`,
})
export default class RichModelsPage {
  protected readonly guide = GUIDE;
}
