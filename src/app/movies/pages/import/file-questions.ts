import { Component, inject, input } from '@angular/core';
import { DATE_ORDERS } from '../../formats/cells/dates';
import { MEANINGS } from '../../formats/columns/fields';
import { EVERYONE, FileChoices, FileSummary } from '../../formats/import/import-plan';
import { FileDoubts } from './file-doubts';
import { ImportFlow } from './import-flow';
import { OptionSelect } from './option-select';

/** What a file cannot tell us, asked right beside the Import button. */
@Component({
  selector: 'app-file-questions',
  imports: [FileDoubts, OptionSelect],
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
          (chosen)="set({ meaning: $event })"
        />
      } @else if (question.about === 'profile') {
        <app-option-select
          [label]="question.text"
          [options]="profilesOf(question.names)"
          [value]="question.answer ?? ''"
          (chosen)="set({ profile: $event })"
        />
      } @else {
        <strong>{{ question.text }}</strong>
      }
    }
    @if (file().doubts.length) {
      <app-file-doubts [file]="file()" />
    }
  `,
  styles: `
    :host {
      --gap: 0.9rem;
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

  protected profilesOf(names: readonly string[]): Record<string, string> {
    return { [EVERYONE]: 'Everyone', ...Object.fromEntries(names.map((name) => [name, name])) };
  }

  protected set(choices: FileChoices): void {
    this.flow.changeFile(this.file().name, (before) => ({ ...before, ...choices }));
  }
}
