import { Component, input } from '@angular/core';
import { rxResource } from '@angular/core/rxjs-interop';
import { Backend } from '../backend';

/** The page opens at once, and has a state for each thing that the load can do. */
@Component({
  selector: 'app-with-resource',
  host: { class: 'stack' },
  template: `
    <h3>Greeting</h3>
    @if (greeting.isLoading()) {
      <p class="muted">Loading the greeting…</p>
    } @else if (greeting.error(); as error) {
      <p class="notice error">{{ error.message }}</p>
      <p><button type="button" class="button" (click)="greeting.reload()">Reload</button></p>
    } @else {
      <p>{{ greeting.value() }}</p>
    }
  `,
})
export class WithResource {
  readonly backend = input.required<Backend>();

  protected readonly greeting = rxResource({ stream: () => this.backend().greetingInTime() });
}
