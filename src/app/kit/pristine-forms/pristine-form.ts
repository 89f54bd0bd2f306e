import { computed, Signal, signal, untracked } from '@angular/core';
import { FieldTree, form, SchemaFn, submit } from '@angular/forms/signals';
import { copyDraft, isBranch, sameDraft } from './draft';

export interface PristineForm<T> {
  readonly fields: FieldTree<T>;
  /** The live draft. Text that still waits for its debounce is not in it yet. */
  readonly value: Signal<T>;
  /** True once the user has edited a field, or code has changed the draft. */
  readonly dirty: Signal<boolean>;
  /** Goes back to the last saved values, with every field pristine and untouched. */
  reset(): void;
  /** Shows `value` and makes it the baseline. */
  load(value: T): void;
  /**
   * Hands a copy of the draft to `action`, and makes it the baseline once that succeeds.
   * Gives false if the form is invalid or already saving. Rejects if `action` does.
   */
  save(action: (draft: T) => Promise<void>): Promise<boolean>;
}

/** A Signal Form that remembers its last saved values. Call it in an injection context. */
export function pristineForm<T>(
  initial: T,
  schemaFn: SchemaFn<T> = () => undefined,
): PristineForm<T> {
  const baseline = signal(copyDraft(initial));
  const draft = signal(copyDraft(initial));
  const fields = form(draft, schemaFn);
  const root = fields as FieldTree<unknown>;

  function reset(): void {
    root().reset(copyDraft(untracked(baseline)));
  }

  async function saveWith(action: (draft: T) => Promise<void>): Promise<undefined> {
    const before = baseline();
    const saved = copyDraft(draft());
    await action(copyDraft(saved));
    // Another record was loaded meanwhile, and the form is now about that one.
    if (baseline() !== before) return;

    baseline.set(saved);
    // Touching flushes debounces, so that reset() keeps the keys typed during the save.
    root().markAsTouched();
    root().reset();
    markChanges(root, saved);
  }

  return {
    fields,
    value: draft.asReadonly(),
    dirty: computed(() => root().dirty() || !sameDraft(draft(), baseline())),
    reset,
    load(value) {
      baseline.set(copyDraft(value));
      reset();
    },
    // submit() touches every field first, which flushes their debounces.
    save: (action) =>
      submit(root, {
        action: () => saveWith(action),
        // The summary is in the order of the page.
        onInvalid: () => root().errorSummary()[0]?.fieldTree().focusBoundControl(),
      }),
  };
}

function markChanges(field: FieldTree<unknown> | undefined, saved: unknown): void {
  const value = field?.().value();
  if (!field || sameDraft(value, saved)) return;
  field().markAsDirty();
  if (!isBranch(value) || !isBranch(saved)) return;
  const children = field as unknown as Partial<Record<string, FieldTree<unknown>>>;
  for (const key of Object.keys(value)) markChanges(children[key], saved[key]);
}
