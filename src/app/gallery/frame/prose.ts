import { Component, computed, input } from '@angular/core';

/** Text in which `backticks` mark code. */
@Component({
  selector: 'app-prose',
  template: `
    @for (piece of pieces(); track $index) {
      @if ($odd) {
        <code>{{ piece }}</code>
      } @else {
        <span>{{ piece }}</span>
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
  `,
})
export class Prose {
  readonly text = input.required<string>();

  protected readonly pieces = computed(() => this.text().split('`'));
}
