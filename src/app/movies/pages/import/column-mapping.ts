import { Component, inject, input } from '@angular/core';
import { DATE_ORDERS } from '../../formats/cells/dates';
import { UNITS } from '../../formats/cells/lengths';
import { SCALES } from '../../formats/cells/ratings';
import { ColumnChoice } from '../../formats/columns/describe-columns';
import { FIELDS } from '../../formats/columns/fields';
import { FileSummary } from '../../formats/import/import-plan';
import { ImportFlow } from './import-flow';
import { OptionSelect } from './option-select';

@Component({
  selector: 'app-column-mapping',
  imports: [OptionSelect],
  template: `
    <ul class="plain-list" aria-label="Columns">
      @for (column of file().columns; track $index; let index = $index) {
        @if (file().isMappable || column.dateOrder) {
          <li>
            <div class="column">
              <strong>{{ column.heading }}</strong>
              <span class="hint">{{ column.example || 'Empty' }}</span>
            </div>
            @if (file().isMappable) {
              <app-option-select
                [label]="'Read “' + column.heading + '” as'"
                [hideLabel]="true"
                [options]="fields"
                [value]="column.field"
                (chosen)="flow.setField(file(), index, $event)"
              />
            }
            @if (column.scale) {
              <app-option-select
                [label]="'Rating scale of “' + column.heading + '”'"
                [hideLabel]="true"
                [options]="scales"
                [value]="'' + column.scale"
                (chosen)="set(index, { scale: +$event })"
              />
            }
            @if (column.unit) {
              <app-option-select
                [label]="'Unit of “' + column.heading + '”'"
                [hideLabel]="true"
                [options]="units"
                [value]="column.unit"
                (chosen)="set(index, { unit: $event })"
              />
            }
            @if (column.dateOrder) {
              <app-option-select
                [label]="'Date order of “' + column.heading + '”'"
                [hideLabel]="true"
                [options]="dateOrders"
                [value]="column.dateOrder"
                (chosen)="set(index, { dateOrder: $event })"
              />
            }
          </li>
        }
      }
    </ul>
  `,
  styles: `
    li {
      display: grid;
      align-items: center;
      gap: 0.4rem 1.25rem;
      padding-block: 0.5rem;
      border-top: 1px solid var(--line);

      @media (width >= 40rem) {
        grid-template-columns: repeat(3, minmax(0, 1fr));
      }
    }

    .column {
      display: grid;

      > * {
        overflow: hidden;
        text-overflow: ellipsis;
        white-space: nowrap;
      }
    }
  `,
})
export class ColumnMapping {
  readonly file = input.required<FileSummary>();

  protected readonly flow = inject(ImportFlow);

  protected readonly fields = FIELDS;
  protected readonly dateOrders = DATE_ORDERS;
  protected readonly units = UNITS;
  protected readonly scales = Object.fromEntries(SCALES.map((best) => [best, `Out of ${best}`]));

  protected set(index: number, choice: ColumnChoice): void {
    this.flow.changeColumn(this.file().name, index, choice);
  }
}
