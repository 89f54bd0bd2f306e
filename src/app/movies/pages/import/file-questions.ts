import { Component, inject, input } from '@angular/core';
import { DATE_ORDERS } from '../../formats/cells/dates';
import { Meaning, MEANINGS } from '../../formats/columns/fields';
import { FileSummary } from '../../formats/import/import-plan';
import { ImportFlow } from './import-flow';
import { OptionSelect } from './option-select';

/** What a file cannot tell us, asked right beside the Import button that waits for it. */
@Component({
  selector: 'app-file-questions',
  imports: [OptionSelect],
  host: { class: 'notice stack' },
  template: `
    @if (!isOnlyFile()) {
      <p class="hint">{{ file().name }}</p>
    }
    @for (question of file().questions; track question.text) {
      @if (question.about === 'dateOrder') {
        <app-option-select
          [label]="question.text"
          [options]="dateOrders"
          [value]="question.answer ?? ''"
          (chosen)="flow.changeColumn(file().name, question.column, { dateOrder: $event })"
        />
      } @else if (question.about === 'meaning') {
        <app-option-select
          [label]="question.text"
          [options]="meanings"
          [value]="question.answer ?? ''"
          (chosen)="setMeaning($event)"
        />
      } @else {
        <strong>{{ question.text }}</strong>
      }
    }
  `,
  styles: `
    :host {
      --gap: 0.5rem;
      align-items: start;
      padding-block: 0.9rem;
      overflow-wrap: anywhere;
    }
  `,
})
export class FileQuestions {
  readonly file = input.required<FileSummary>();
  readonly isOnlyFile = input(false);

  protected readonly flow = inject(ImportFlow);
  protected readonly dateOrders = DATE_ORDERS;
  protected readonly meanings = MEANINGS;

  protected setMeaning(meaning: Meaning): void {
    this.flow.changeFile(this.file().name, (before) => ({ ...before, meaning }));
  }
}
