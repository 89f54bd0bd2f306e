import { Component, computed, inject, input, signal } from '@angular/core';
import { Field, FIELDS } from '../../formats/columns/fields';
import { FileSummary } from '../../formats/import/import-plan';
import { ImportFlow } from './import-flow';

const SHOWN_AT_FIRST = 4;

/** Columns that may be misread, each with its likely meanings. Import does not wait for them. */
@Component({
  selector: 'app-file-doubts',
  template: `
    @for (doubt of shown(); track doubt.column) {
      <div class="doubt" role="group" [attr.aria-label]="doubt.text">
        <p>{{ doubt.text }}</p>
        <div class="cluster">
          @for (field of doubt.fields; track field) {
            <button
              type="button"
              class="button small"
              [attr.aria-pressed]="file().columns[doubt.column].field === field"
              (click)="flow.setField(file(), doubt.column, field)"
            >
              {{ labels[field] }}
            </button>
          }
        </div>
      </div>
    }
    @if (file().doubts.length > shownAtFirst) {
      <button
        type="button"
        class="button small quiet"
        [attr.aria-expanded]="showsAll()"
        (click)="showsAll.set(!showsAll())"
      >
        {{ showsAll() ? 'Show fewer' : 'Show all ' + file().doubts.length }}
      </button>
    }
  `,
  styles: `
    :host {
      display: grid;
      gap: 0.9rem;
      justify-items: start;
    }

    .doubt {
      display: grid;
      gap: 0.4rem;
    }

    .cluster {
      gap: 0.4rem;
    }

    [aria-pressed='true']::before {
      content: '✓' / '';
    }
  `,
})
export class FileDoubts {
  readonly file = input.required<FileSummary>();

  protected readonly flow = inject(ImportFlow);
  protected readonly labels: Record<Field, string> = { ...FIELDS, watched: 'Watched' };
  protected readonly shownAtFirst = SHOWN_AT_FIRST;
  protected readonly showsAll = signal(false);
  protected readonly shown = computed(() =>
    this.file().doubts.slice(0, this.showsAll() ? undefined : SHOWN_AT_FIRST),
  );
}
