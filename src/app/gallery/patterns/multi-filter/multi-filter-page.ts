import { Component } from '@angular/core';
import { ViewEnter } from '@kit/animations/view-enter';
import { PatternFrame } from '../../frame/pattern-frame';
import { LargeTableDemo } from './large-table-demo';
import { MultiFilterDemo } from './multi-filter-demo';
import { GUIDE } from './guide';

@Component({
  selector: 'app-multi-filter-page',
  imports: [LargeTableDemo, MultiFilterDemo, PatternFrame],
  hostDirectives: [ViewEnter],
  template: `
    <app-pattern-frame [guide]="guide">
      <div class="stack"><app-multi-filter-demo /><app-large-table-demo /></div>
    </app-pattern-frame>
  `,
  styles: '.stack { --gap: 2.5rem; } .stack > * { --gap: 1rem; }',
})
export default class MultiFilterPage {
  protected readonly guide = GUIDE;
}
