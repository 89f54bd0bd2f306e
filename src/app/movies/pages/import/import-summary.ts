import { Component, computed, inject, input, output } from '@angular/core';
import { countOf } from '../../domain/count-of';
import { Preview } from '../../formats/import/import-plan';
import { Library } from '../../data/library';
import { Restorer } from '../../data/restorer';
import { FileQuestions } from './file-questions';
import { ImportFlow } from './import-flow';
import { describeBelongings, isReady } from './import-state';
import { MappingMemory } from './mapping-memory';

/** What the import will do, the choices that concern the whole library, and the button. */
@Component({
  selector: 'app-import-summary',
  imports: [FileQuestions, MappingMemory],
  host: { class: 'card stack' },
  templateUrl: './import-summary.html',
  styles: `
    :host {
      --gap: 1.25rem;
    }

    dl {
      display: grid;
      grid-template-columns: repeat(2, 1fr);
      gap: 1rem;

      @media (width >= 36rem) {
        grid-template-columns: repeat(4, 1fr);
      }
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
  `,
})
export class ImportSummary {
  readonly preview = input.required<Preview>();
  readonly confirmed = output();
  readonly cancelled = output();

  private readonly restorer = inject(Restorer);

  protected readonly flow = inject(ImportFlow);
  protected readonly sampleState = inject(Library).sampleState;

  protected readonly countOf = countOf;

  protected readonly isReady = computed(() => isReady(this.preview()));
  protected readonly belongings = computed(() => describeBelongings(this.preview()));
  /** What has other values in the file than in the library. */
  protected readonly differing = computed(() => {
    const { counts, belongings } = this.preview();
    const others = this.restorer.countDiffering(belongings);
    return [
      counts.differing && countOf(counts.differing, 'movie'),
      others && countOf(others, 'saved item'),
    ]
      .filter(Boolean)
      .join(' and ');
  });
  protected readonly isSaving = computed(() => this.flow.state().step === 'saving');
  protected readonly skippedFiles = computed(
    () => this.preview().firstProblems.filter(({ skipped, row }) => skipped && row === null).length,
  );
  protected readonly counts = computed(() => {
    const { added, merged, unchanged, skipped } = this.preview().counts;
    return Object.entries({ New: added, Merged: merged, Unchanged: unchanged, Skipped: skipped });
  });
}
