import { Component, inject, input } from '@angular/core';
import { LookupSettings } from '../../data/lookup/lookup-settings';

/** Who is asked, and what they are told. */
@Component({
  selector: 'app-source-choice',
  host: { class: 'stack' },
  templateUrl: './source-choice.html',
  styles: `
    legend {
      margin-bottom: 0.25rem;
    }

    .choice {
      display: flex;
    }

    .field,
    p {
      max-width: 44rem;
    }
  `,
})
export class SourceChoice {
  readonly disabled = input.required<boolean>();

  protected readonly settings = inject(LookupSettings);
}
