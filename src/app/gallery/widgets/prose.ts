import { Component, computed, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Line } from '../reference/reference';

/** A line of a README, or text in which `backticks` mark code. */
@Component({
  selector: 'app-prose',
  imports: [RouterLink],
  template: `
    @for (span of spans(); track $index) {
      @if (span.link?.startsWith('/')) {
        <a [routerLink]="span.link" [class]="span.style">{{ span.text }}</a>
      } @else if (span.link) {
        <a [href]="span.link" [class]="span.style">{{ span.text }}</a>
      } @else if (span.style === 'code') {
        <code>{{ span.text }}</code>
      } @else {
        <span [class]="span.style">{{ span.text }}</span>
      }
    }
  `,
  styles: `
    code {
      padding: 0.1em 0.25em;
      border-radius: 0.25rem;
      background: var(--sunken);
      color: var(--ink);
      box-decoration-break: clone;
    }
    .code {
      font: 0.875em var(--mono);
    }
    .strong {
      font-weight: 600;
    }
    .em {
      font-style: italic;
    }
  `,
})
export class Prose {
  readonly text = input.required<string | Line>();

  protected readonly spans = computed((): Line => {
    const text = this.text();
    if (typeof text !== 'string') return text;
    return text
      .split('`')
      .flatMap((piece, place) =>
        piece ? { text: piece, style: place % 2 ? 'code' : undefined } : [],
      );
  });
}
