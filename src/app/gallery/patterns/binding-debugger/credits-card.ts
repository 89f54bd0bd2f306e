import { Component, input } from '@angular/core';
import { TracePipe } from '@kit/binding-debugger/trace-pipe';

/** What the server is supposed to send. */
export interface Credits {
  readonly title: string;
  readonly director: string;
  readonly oscars: number;
  readonly colour: boolean;
  readonly cast: readonly string[];
}

@Component({
  selector: 'app-credits-card',
  imports: [TracePipe],
  host: { role: 'group', 'aria-label': 'Card' },
  template: `
    <h3>{{ credits().title | trace: 'title' }}</h3>
    <dl>
      <dt>Director</dt>
      <dd>{{ credits().director | trace: 'director' }}</dd>
      <dt>Cast</dt>
      <dd>{{ (credits().cast | trace: 'cast').join(', ') }}</dd>
      <dt>Oscars</dt>
      <dd>{{ credits().oscars | trace: 'oscars' }}</dd>
      <dt>In colour</dt>
      <dd>{{ credits().colour | trace: 'colour' }}</dd>
    </dl>
  `,
  styles: `
    :host {
      padding: 1rem;
      border: 1px solid var(--line);
      border-radius: var(--radius);
    }
    dl {
      display: grid;
      grid-template-columns: auto minmax(0, 1fr);
      gap: 0.15rem 1rem;
      margin-top: 0.5rem;
    }
    dt {
      color: var(--muted);
    }
  `,
})
export class CreditsCard {
  readonly credits = input.required<Credits>();
}
