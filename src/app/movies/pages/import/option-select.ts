import { Component, computed, input, output } from '@angular/core';

/** A labelled select over a record of values and their names. An unknown value asks for one. */
@Component({
  selector: 'app-option-select',
  template: `
    <label class="field">
      <span [class.visually-hidden]="hideLabel()">{{ label() }}</span>
      <select #select [class.asking]="isAsking()" (change)="choose(select.value)">
        @if (isAsking()) {
          <option value="" selected disabled>Choose…</option>
        }
        @for (option of entries(); track option[0]) {
          <option [value]="option[0]" [selected]="option[0] === value()">{{ option[1] }}</option>
        }
      </select>
    </label>
  `,
  styles: `
    :host {
      display: block;
      min-width: 0;
    }

    label {
      position: relative;
    }

    .asking {
      border-color: var(--accent);
      background: var(--accent-soft);
    }
  `,
})
export class OptionSelect<T extends string> {
  readonly label = input.required<string>();
  readonly hideLabel = input(false);
  readonly options = input.required<Readonly<Record<T, string>>>();
  readonly value = input.required<string>();
  readonly chosen = output<T>();

  protected readonly entries = computed(() => Object.entries<string>(this.options()));
  protected readonly isAsking = computed(() => !(this.value() in this.options()));

  protected choose(value: string): void {
    this.chosen.emit(value as T);
  }
}
