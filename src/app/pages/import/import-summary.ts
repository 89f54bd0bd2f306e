import { Component, computed, inject, input, output } from '@angular/core';
import { countOf } from '../../domain/count-of';
import { Preview } from '../../formats/import/import-plan';
import { Library } from '../../library/library';
import { ImportFlow } from './import-flow';
import { isReady, questionsOf } from './import-state';

/** What the import will do, the choices that concern the whole library, and the button. */
@Component({
  selector: 'app-import-summary',
  host: { class: 'card stack' },
  templateUrl: './import-summary.html',
  styles: `
    :host {
      --gap: 1.25rem;
    }

    dl {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(6rem, 1fr));
      gap: 1rem;
    }

    dd {
      font: 600 2rem/1.2 var(--serif);
    }

    .choice {
      align-items: baseline;

      input {
        translate: 0 0.15rem;
      }
    }

    .hint {
      display: block;
    }

    .notice {
      background: var(--accent-soft);
    }
  `,
})
export class ImportSummary {
  readonly preview = input.required<Preview>();
  readonly confirmed = output();
  readonly cancelled = output();

  protected readonly flow = inject(ImportFlow);
  protected readonly sampleState = inject(Library).sampleState;

  protected readonly countOf = countOf;
  protected readonly questions = computed(() => questionsOf(this.preview()));
  protected readonly isReady = computed(() => isReady(this.preview()));
  protected readonly isSaving = computed(() => this.flow.state().step === 'saving');
  protected readonly skippedFiles = computed(
    () => this.preview().firstProblems.filter(({ skipped, row }) => skipped && row === null).length,
  );
  protected readonly counts = computed(() => {
    const { added, merged, unchanged, skipped } = this.preview().counts;
    return Object.entries({ New: added, Merged: merged, Unchanged: unchanged, Skipped: skipped });
  });
}
