import { AbstractControl, FormArray, FormGroup } from '@angular/forms';
import { draftAt, sameDraft } from './draft';

/** Makes a new row for each `FormArray`, by its path without indexes: `pets`, `orders.lines`. */
export type RowMakers = Readonly<Partial<Record<string, () => AbstractControl>>>;

type Children = [key: string, control: AbstractControl][];

/** The children that each group and array had at one moment. */
export type Shape = ReadonlyMap<AbstractControl, Children>;

function childrenOf(control: AbstractControl): Children {
  const isParent = control instanceof FormGroup || control instanceof FormArray;
  return isParent ? Object.entries<AbstractControl>(control.controls) : [];
}

/** A control and all those below it, parents first. */
export function allControls(control: AbstractControl): AbstractControl[] {
  return [control, ...childrenOf(control).flatMap(([, child]) => allControls(child))];
}

/** Notes which controls are where, for `restoreShape`. */
export function shapeOf(root: AbstractControl): Shape {
  return new Map(allControls(root).map((control) => [control, childrenOf(control)]));
}

/** Puts back the controls that were removed since, with their validators, and drops those added. */
export function restoreShape(shape: Shape): void {
  for (const [parent, children] of shape) {
    const now = childrenOf(parent);
    const isAsBefore = ([key, child]: Children[number], at: number): boolean =>
      key === now[at][0] && child === now[at][1];
    if (now.length === children.length && children.every(isAsBefore)) continue;
    if (parent instanceof FormArray) {
      parent.clear();
      for (const [, child] of children) parent.push(child);
    } else if (parent instanceof FormGroup) {
      for (const [key] of now) parent.removeControl(key);
      for (const [key, child] of children) parent.addControl(key, child);
    }
  }
}

/** Gives each `FormArray` as many rows as `value` has. `reset` and `setValue` do not. */
export function fitRows(
  control: AbstractControl,
  value: unknown,
  rows: RowMakers,
  path: readonly string[] = [],
): void {
  const isArray = control instanceof FormArray;
  if (isArray) {
    const wanted = Array.isArray(value) ? value.length : 0;
    const name = path.join('.');
    while (control.length > wanted) control.removeAt(-1);
    while (control.length < wanted) {
      const row = rows[name]?.();
      if (!row) throw new Error(`"${name}" needs another row. Give pristineGroup a maker for it.`);
      control.push(row);
    }
  }
  for (const [key, child] of childrenOf(control)) {
    fitRows(child, draftAt(value, [key]), rows, isArray ? path : [...path, key]);
  }
}

/** Writes only the values that differ, and leaves dirty only the controls that differ from `saved`. */
export function showChanges(control: AbstractControl, value: unknown, saved: unknown): void {
  const children = childrenOf(control);
  if (!children.length && !sameDraft(control.getRawValue(), value)) control.patchValue(value);
  for (const [key, child] of children) {
    showChanges(child, draftAt(value, [key]), draftAt(saved, [key]));
  }
  if (sameDraft(value, saved)) control.markAsPristine();
  else control.markAsDirty();
}
