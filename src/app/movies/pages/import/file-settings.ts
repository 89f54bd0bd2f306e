import { Component, inject, input, linkedSignal } from '@angular/core';
import { countOf } from '../../domain/count-of';
import { MEANINGS } from '../../formats/columns/fields';
import { Encoding, ENCODINGS } from '../../formats/decoding/decode-text';
import { SEPARATORS } from '../../formats/decoding/separators';
import { FileChoices, FileSummary } from '../../formats/import/import-plan';
import { ColumnMapping } from './column-mapping';
import { ImportFlow } from './import-flow';
import { OptionSelect } from './option-select';

/** How one file is read, with a control for each decision. */
@Component({
  selector: 'app-file-settings',
  imports: [ColumnMapping, OptionSelect],
  templateUrl: './file-settings.html',
  styles: `
    details {
      padding-block: 0.9rem;
    }

    summary {
      overflow-wrap: anywhere;

      strong {
        margin-inline: 0.25rem 0.6rem;
      }
    }

    .stack {
      --gap: 1rem;
      margin-top: 1.25rem;
    }

    .columns {
      --column: 14rem;
      grid-template-columns: repeat(auto-fill, minmax(min(var(--column), 100%), 1fr));

      &:empty {
        display: none;
      }
    }

    .cluster {
      column-gap: 1.5rem;
    }
  `,
})
export class FileSettings {
  readonly file = input.required<FileSummary>();
  readonly isOnlyFile = input(false);

  private readonly flow = inject(ImportFlow);

  protected readonly encodings = ENCODINGS;
  protected readonly separators = SEPARATORS;
  protected readonly meanings = MEANINGS;
  protected readonly countOf = countOf;
  /** Opens when a column must be chosen, and does not snap shut once it is. */
  protected readonly isOpen = linkedSignal<boolean, boolean>({
    source: () => this.isOnlyFile() || this.file().questions.some(({ about }) => about === 'title'),
    computation: (isNeeded, previous) => isNeeded || (previous?.value ?? false),
  });

  protected setEncoding(encoding: Encoding): void {
    this.flow.changeFile(this.file().part, (before) => ({ ...before, encoding }));
  }

  protected set(choices: FileChoices): void {
    this.flow.changeFile(this.file().name, (before) => ({ ...before, ...choices }));
  }
}
