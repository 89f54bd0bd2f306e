import { Component, input } from '@angular/core';
import { FieldTree } from '@angular/forms/signals';

@Component({
  selector: 'app-field-states',
  template: `
    <table class="data-table" aria-label="Field states">
      <thead>
        <tr>
          <th scope="col">Field</th>
          <th scope="col">State</th>
        </tr>
      </thead>
      <tbody>
        @for (field of fields(); track $index) {
          @let state = field();
          <tr>
            <th scope="row">{{ state.keyInParent() }}&ngsp;</th>
            <td>
              <span [class.on]="state.dirty()">{{ state.dirty() ? 'dirty' : 'pristine' }}</span>,
              {{ state.touched() ? 'touched' : 'untouched' }}
              @if (state.controlValue() !== state.value()) {
                <span class="on">· waiting </span>
              }
            </td>
          </tr>
        }
      </tbody>
    </table>
  `,
  styles: `
    tbody {
      font: 0.8125rem/1.3 var(--mono);
    }
    tbody th {
      width: 5rem;
      font-weight: 400;
    }
    .on {
      color: var(--accent);
      font-weight: 700;
    }
  `,
})
export class FieldStates {
  readonly fields = input.required<readonly FieldTree<unknown>[]>();
}
