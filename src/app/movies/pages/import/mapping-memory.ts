import { Component, computed, inject, input } from '@angular/core';
import { Toasts } from '@ui/messages/toasts';
import { MappingState } from '../../formats/import/import-plan';
import { ImportFlow } from './import-flow';

/** Saves a file's corrections for the next with its headings, or forgets them. */
@Component({
  selector: 'app-mapping-memory',
  host: { class: 'cluster' },
  template: `
    <p aria-live="polite">{{ text() }}</p>
    <!-- One button for both, so that it keeps the focus. -->
    <button type="button" class="button small" (click)="toggle()">
      {{ mapping().unsaved ? 'Save this mapping' : 'Forget the mapping' }}
    </button>
  `,
  styles: `
    p {
      color: var(--muted);
      overflow-wrap: anywhere;
    }
  `,
})
export class MappingMemory {
  readonly mapping = input.required<MappingState>();
  /** Given where there are several files. */
  readonly fileName = input('');

  private readonly flow = inject(ImportFlow);
  private readonly toasts = inject(Toasts);

  protected readonly text = computed(() => {
    const headings = this.fileName() ? `the headings of “${this.fileName()}”` : 'these headings';
    return this.mapping().unsaved
      ? `The next file with ${headings} can be read the same way.`
      : `Files with ${headings} are read by the mapping that you saved.`;
  });

  protected toggle(): void {
    const { key, unsaved } = this.mapping();
    this.flow.keepMapping(key, unsaved).catch((error: unknown) => this.toasts.error(error));
  }
}
