import { computed, Directive, inject } from '@angular/core';
import { FORM_FIELD } from '@angular/forms/signals';

/** Marks every `[formField]` of the component that imports it. Errors wait until it is touched. */
@Directive({
  selector: '[formField]',
  host: {
    '[class.is-dirty]': 'field.state().dirty()',
    '[class.is-invalid]': 'showsError()',
    '[attr.aria-invalid]': 'showsError() || null',
  },
})
export class FieldMarks {
  protected readonly field = inject(FORM_FIELD, { self: true });
  protected readonly showsError = computed(
    () => this.field.state().touched() && this.field.state().invalid(),
  );
}
