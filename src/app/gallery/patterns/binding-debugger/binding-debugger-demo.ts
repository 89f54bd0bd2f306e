import { Component, Directive, inject, signal } from '@angular/core';
import {
  BINDING_LOG,
  BindingTrace,
  provideBindingTracer,
} from '@kit/binding-debugger/binding-tracer';
import { EventLog } from '../../widgets/event-log';
import { EventLogView } from '../../widgets/event-log-view';
import { StateView } from '../../widgets/state-view';
import { ANSWERS } from './answers';
import { Credits, CreditsCard } from './credits-card';

/** Turns tracing on for one element. An app would put the provider in its config. */
@Directive({ selector: '[appTraced]', providers: [provideBindingTracer()] })
export class Traced {}

function logToPage(log = inject(EventLog)): (trace: BindingTrace) => void {
  return ({ label, text, empty }) =>
    empty ? log.add(`${label} is empty: ${text}`, 'bad') : log.add(`${label} = ${text}`);
}

// The assertion is the same unchecked promise that `http.get<Credits>()` makes.
const receive = (name: string): Credits => structuredClone(ANSWERS[name]) as Credits;

@Component({
  selector: 'app-binding-debugger-demo',
  imports: [CreditsCard, EventLogView, StateView, Traced],
  providers: [
    { provide: EventLog, useFactory: () => new EventLog() },
    { provide: BINDING_LOG, useFactory: logToPage },
  ],
  templateUrl: './binding-debugger-demo.html',
  styles: 'app-event-log { flex: 1; }',
})
export class BindingDebuggerDemo {
  protected readonly log = inject(EventLog);
  protected readonly names = Object.keys(ANSWERS);
  protected readonly tracing = signal(true);
  protected readonly credits = signal(receive(this.names[0]));
  protected readonly received = signal(1);

  protected send(name: string): void {
    this.credits.set(receive(name));
    this.received.update((count) => count + 1);
  }
}
