import { Component, computed, input } from '@angular/core';
import { FieldTree } from '@angular/forms/signals';

/** A field's first error, once it has been touched. Point the control's aria-describedby here. */
@Component({
  selector: 'app-field-error',
  template: '{{ message() }}',
  host: { class: 'field-error', 'aria-live': 'polite' },
})
export class FieldError {
  readonly of = input.required<FieldTree<unknown>>();
  /** For text that the browser cannot read as the control's type, which has no message. */
  readonly unreadable = input('Enter a number.');

  protected readonly message = computed(() => {
    const state = this.of()();
    const error = state.touched() ? state.errors().at(0) : undefined;
    return error ? (error.message ?? this.unreadable()) : '';
  });
}
