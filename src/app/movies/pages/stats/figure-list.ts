import { Component, input } from '@angular/core';
import { Figure } from './figures';

/** Headline figures, each with its name above and any caveat below. */
@Component({
  selector: 'app-figure-list',
  template: `
    <dl>
      @for (figure of figures(); track figure.label) {
        <div>
          <dt class="eyebrow">{{ figure.label }}</dt>
          <dd class="value" [class.words]="figure.isName">{{ figure.value }}</dd>
          @if (figure.note) {
            <dd class="hint">{{ figure.note }}</dd>
          }
        </div>
      }
    </dl>
  `,
  styles: `
    :host {
      display: block;
    }

    dl {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(min(8.25rem, 40%), 1fr));
      gap: 1.25rem 1.5rem;
    }

    div {
      container-type: inline-size;
    }

    /* Small enough for "250,000" to stay on one line. */
    .value {
      font: 600 min(2.125rem, 21cqi) / 1.25 var(--serif);
    }

    .words {
      padding-block: 0.5rem 0.25rem;
      font-size: 1.125rem;
    }
  `,
})
export class FigureList {
  readonly figures = input.required<readonly Figure[]>();
}
