import { Component } from '@angular/core';
import { ViewEnter } from '@kit/animations/view-enter';
import { PatternFrame } from '../../frame/pattern-frame';
import { ResolversDemo } from './resolvers-demo';
import { ThreeWays } from './three-ways/three-ways';
import { GUIDE } from './guide';

@Component({
  selector: 'app-resolvers-page',
  imports: [PatternFrame, ResolversDemo, ThreeWays],
  hostDirectives: [ViewEnter],
  template: ` <app-pattern-frame [guide]="guide"
    ><app-resolvers-demo /><app-three-ways slot="alternatives"
  /></app-pattern-frame>`,
})
export default class ResolversPage {
  protected readonly guide = GUIDE;
}
