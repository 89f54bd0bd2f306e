import { Signal } from '@angular/core';
import { SaveAction, SaveOptions } from './save-draft';

/** What `pristineForm` and `pristineGroup` add to a form: a memory of its last saved values. */
export interface LastSaved<T> {
  /** The live draft. Text that still waits for its debounce or blur is not in it yet. */
  readonly value: Signal<T>;
  /** True once the user has edited a field, or code has changed the draft. */
  readonly dirty: Signal<boolean>;
  /** True while a save waits for validators or for its action. */
  readonly saving: Signal<boolean>;
  /** Goes back to the last saved values, with every field pristine and untouched. */
  reset(): void;
  /** Shows `value` and makes it the baseline. A save that is under way then changes nothing. */
  load(value: T): void;
  /**
   * Waits for async validators, hands a copy of the draft to `action`, and makes what was saved the
   * baseline. What the user types meanwhile stays, as unsaved changes. Gives false if the form is
   * invalid or already saving, or the server refused fields. Rejects for any other failure.
   */
  save<R>(action: SaveAction<T, R>, options?: SaveOptions<T, R>): Promise<boolean>;
}
