import { Component, input } from '@angular/core';

/** Stands in for a heavy component. Only `@defer` names it, so it is a chunk of its own. */
@Component({
  selector: 'app-greeting-card',
  host: { class: 'stack' },
  template:
    '<p>{{ text() }}</p><p class="hint">This card’s code was fetched only after the data.</p>',
})
export class GreetingCard {
  readonly text = input.required<string>();
}
