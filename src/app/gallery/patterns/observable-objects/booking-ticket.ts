import { Component, input } from '@angular/core';
import { Booking } from './booking';

/** Reads plain properties, and does not know whether signals are behind them. */
@Component({
  selector: 'app-booking-ticket',
  host: { role: 'group', '[attr.aria-label]': 'label()' },
  template: `
    <p class="eyebrow" aria-hidden="true">{{ label() }}</p>
    <h3>{{ booking().film.title }}</h3>
    <p>{{ booking().seats }} seats</p>
    <p class="muted">{{ booking().snacks.join(', ') || 'No snacks' }}</p>
  `,
  styles: `
    :host {
      padding: 1rem;
      border: 1px dashed var(--line-strong);
      border-radius: var(--radius);
    }
    h3 {
      margin-block: 0.4rem;
    }
  `,
})
export class BookingTicket {
  readonly label = input.required<string>();
  readonly booking = input.required<Booking>();
}
