import { FieldTree } from '@angular/forms/signals';

/** Changes a field as a bound control would, so that it counts as edited. */
export function setField<T>(field: FieldTree<T>, value: T): void {
  (field as FieldTree<unknown>)().controlValue.set(value);
}
