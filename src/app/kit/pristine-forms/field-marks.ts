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

  constructor() {
    // Signal Forms notice a half-typed date through a CSS animation, and take that for an edit.
    // It also plays when the input appears or is reset, which would leave an untouched form dirty.
    const { element } = this.field;
    let isTyping = false;
    element.addEventListener('keydown', () => (isTyping = true));
    element.addEventListener('blur', () => (isTyping = false));
    const ignoreUnlessTyping = (event: AnimationEvent): void => {
      const isValidity = event.animationName === 'ng-valid' || event.animationName === 'ng-invalid';
      if (isValidity && !isTyping) event.stopImmediatePropagation();
    };
    element.addEventListener('animationstart', ignoreUnlessTyping, { capture: true });
  }
}
