import { Component, input } from '@angular/core';
import { rxResource } from '@angular/core/rxjs-interop';
import { Backend } from '../backend';
import { GreetingCard } from './greeting-card';

/** `@defer` fetches code and never data, so the load is its trigger. */
@Component({
  selector: 'app-with-defer',
  imports: [GreetingCard],
  host: { class: 'stack' },
  template: `
    <h3>Greeting</h3>
    @defer (when greeting.hasValue()) {
      <app-greeting-card [text]="greeting.value()!" />
    } @placeholder {
      <p class="muted">The placeholder waits for the greeting…</p>
    } @loading {
      <p class="muted">Downloading the card’s code…</p>
    } @error {
      <p class="notice error">The card’s code could not be downloaded.</p>
    }
    @if (greeting.error()) {
      <p class="hint">
        The load has failed, and the block cannot tell: <code>&#64;error</code> is only for its
        code.
      </p>
    }
  `,
})
export class WithDefer {
  readonly backend = input.required<Backend>();

  protected readonly greeting = rxResource({ stream: () => this.backend().greetingInTime() });
}
