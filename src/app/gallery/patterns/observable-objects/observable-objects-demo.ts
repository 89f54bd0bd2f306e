import { Component, effect, signal } from '@angular/core';
import { makeObservable } from '@kit/observable-objects/make-observable';
import { EventLog } from '../../widgets/event-log';
import { EventLogView } from '../../widgets/event-log-view';
import { StateView } from '../../widgets/state-view';
import { newBooking, STATEMENTS } from './booking';
import { BookingTicket } from './booking-ticket';

@Component({
  selector: 'app-observable-objects-demo',
  imports: [BookingTicket, EventLogView, StateView],
  templateUrl: './observable-objects-demo.html',
  styles: `
    .tickets {
      --column: 7rem;
      flex: 1;
      gap: 0.75rem;
    }
    .button {
      font-family: var(--mono);
    }
    app-event-log {
      --log-height: 8rem;
    }
  `,
})
export class ObservableObjectsDemo {
  protected readonly log = new EventLog();
  protected readonly statements = Object.keys(STATEMENTS);
  protected readonly plain = newBooking();
  protected readonly observable = makeObservable(newBooking());
  protected readonly json = signal(this.serialise());

  constructor() {
    effect(() => {
      const { film, seats, snacks } = this.observable;
      this.log.add(`effect saw ${film.title}, ${seats} seats, [${snacks.join(', ')}]`, 'good');
    });
  }

  protected run(statement: string): void {
    this.log.add(statement);
    STATEMENTS[statement](this.plain);
    STATEMENTS[statement](this.observable);
    this.json.set(this.serialise());
  }

  protected convertAgain(): void {
    const same = makeObservable(this.observable) === this.observable;
    this.log.add(`makeObservable gave ${same ? 'the same' : 'another'} object`);
    this.json.set(this.serialise());
  }

  private serialise(): Record<'plain' | 'observable', string> {
    return { plain: JSON.stringify(this.plain), observable: JSON.stringify(this.observable) };
  }
}
