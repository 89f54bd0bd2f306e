import { Component, inject, input, Signal } from '@angular/core';
import { ROUTER_OUTLET_DATA } from '@angular/router';
import { ViewEnter } from '@kit/animations/view-enter';

/** A routed view. Its leave effect is here only to show why a real page has none. */
@Component({
  selector: 'app-demo-view',
  hostDirectives: [ViewEnter],
  host: { '[animate.leave]': 'leave()' },
  template: `
    <h3>{{ name() }}</h3>
    <p>Row {{ row() ?? 1 }}</p>
  `,
})
export class DemoView {
  readonly name = input.required<string>();
  /** From the query. */
  readonly row = input<string>();

  protected readonly leave = inject(ROUTER_OUTLET_DATA) as Signal<string>;
}
