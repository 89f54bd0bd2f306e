import { computed, inject, Injector, signal, untracked } from '@angular/core';
import { toObservable } from '@angular/core/rxjs-interop';
import {
  FieldTree,
  form,
  SchemaFn,
  SchemaPath,
  submit,
  validateTree,
  ValidationError,
} from '@angular/forms/signals';
import { filter, firstValueFrom } from 'rxjs';
import { copyDraft, draftAt, isBranch, sameDraft } from './draft';
import { PlacedMessage } from './field-errors';
import { LastSaved } from './last-saved';
import { mergeDraft } from './merge-draft';
import { SaveAction, saveDraft, SaveOptions } from './save-draft';

/** A Signal Form with a memory of its last saved values. A server's errors have the kind `server`. */
export interface PristineForm<T> extends LastSaved<T> {
  /** The form's fields, for `[formField]`. */
  readonly fields: FieldTree<T>;
}

type Field = FieldTree<unknown>;

interface Refusal {
  readonly sent: unknown;
  readonly messages: readonly PlacedMessage[];
}

/** A Signal Form that remembers its last saved values. Call it in an injection context. */
export function pristineForm<T>(
  initial: T,
  schemaFn: SchemaFn<T> = () => undefined,
): PristineForm<T> {
  const injector = inject(Injector);
  const baseline = signal(copyDraft(initial));
  const draft = signal(copyDraft(initial));
  // Errors handed to submit() would stay until their own field changed, and block a second try.
  const refusal = signal<Refusal | null>(null);
  const fields = form(draft, (path) => {
    schemaFn(path);
    validateTree(path as SchemaPath<unknown>, ({ fieldTree }) =>
      serverErrors(fieldTree as Field, refusal()),
    );
  });
  const root = fields as Field;
  let loads = 0;

  function reset(): void {
    refusal.set(null);
    root().reset(copyDraft(untracked(baseline)));
  }

  /** Touching every field is the one public way to end their debounces. */
  function flush(): void {
    root().markAsTouched();
  }

  async function save<R>(
    action: SaveAction<T, R>,
    options: SaveOptions<T, R> = {},
  ): Promise<boolean> {
    const record = loads;
    let isSaved = false;
    let wantsFocus = false;

    async function attempt(): Promise<undefined> {
      while (root().pending()) {
        if (!(await validated(root, injector))) return;
        flush();
      }
      wantsFocus = root().invalid();
      if (wantsFocus || record !== loads) return;

      const sent = copyDraft(draft());
      const outcome = await saveDraft(sent, action, options);
      isSaved = outcome.isSaved;
      // Another record was loaded meanwhile, and the form is now about that one.
      if (record !== loads) return;
      flush();
      if (!outcome.isSaved) {
        // Someone who has typed on keeps their place.
        wantsFocus = sameDraft(draft(), sent);
        refusal.set({ sent, messages: outcome.messages });
        return;
      }
      baseline.set(outcome.saved);
      draft.set(mergeDraft(sent, outcome.saved, draft()));
      markChanges(root, outcome.saved);
    }

    refusal.set(null);
    // submit() touches every field first, which flushes their debounces.
    await submit(root, { action: attempt, onInvalid: () => (wantsFocus = true) });
    // The summary is in the order of the page.
    if (wantsFocus) root().errorSummary()[0]?.fieldTree().focusBoundControl();
    return isSaved;
  }

  return {
    fields,
    value: draft.asReadonly(),
    dirty: computed(() => root().dirty() || !sameDraft(draft(), baseline())),
    saving: computed(() => root().submitting()),
    reset,
    load(value) {
      loads++;
      baseline.set(copyDraft(value));
      reset();
    },
    save,
  };
}

/** Waits until no validator is pending. Gives false if the form's owner is destroyed first. */
function validated(root: Field, injector: Injector): Promise<boolean> {
  const isDone = computed(() => !root().pending());
  return firstValueFrom(toObservable(isDone, { injector }).pipe(filter(Boolean)), {
    defaultValue: false,
  });
}

function childOf(field: Field | undefined, key: string): Field | undefined {
  return (field as unknown as Partial<Record<string, Field>> | undefined)?.[key];
}

/** A message about a value that the user has since changed is out of date. */
function serverErrors(
  root: Field,
  refusal: Refusal | null,
): ValidationError.WithOptionalFieldTree[] {
  if (!refusal) return [];
  return refusal.messages.flatMap(({ path, message }) => {
    const fieldTree = path.reduce<Field | undefined>(childOf, root);
    const isCurrent = sameDraft(fieldTree?.().value(), draftAt(refusal.sent, path));
    return isCurrent ? [{ kind: 'server', message, fieldTree }] : [];
  });
}

/** Resets the fields that hold what was saved. A reset of the others would rewrite their text. */
function markChanges(field: Field | undefined, saved: unknown): void {
  if (!field) return;
  const state = field();
  const value = state.value();
  const isHalfTyped = state.errorSummary().some(({ kind }) => kind === 'parse');
  if (sameDraft(value, saved) && !isHalfTyped) return state.reset();
  state.markAsDirty();
  if (!isBranch(value)) return;
  for (const key of Object.keys(value)) markChanges(childOf(field, key), draftAt(saved, [key]));
}
