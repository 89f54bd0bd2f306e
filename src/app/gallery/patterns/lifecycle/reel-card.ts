import { Component, input } from '@angular/core';
import { LifecycleProbe } from '@kit/lifecycle/lifecycle-probe';

/** One binding in its own view, and one slot for content from its parent. */
@Component({
  selector: 'app-reel',
  hostDirectives: [LifecycleProbe],
  template: '<b>{{ heading() }}</b><ng-content />',
  styles: `
    :host {
      display: flex;
      flex-direction: column;
      padding: 0.6rem 1rem;
      border-radius: var(--radius);
      background: var(--accent-soft);
    }
    b {
      font: 600 1.125rem var(--serif);
    }
  `,
})
export class ReelCard {
  readonly heading = input.required<string>();
}
