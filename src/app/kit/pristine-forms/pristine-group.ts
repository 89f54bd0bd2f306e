import {
  computed,
  DestroyRef,
  DOCUMENT,
  ElementRef,
  inject,
  Injector,
  afterNextRender,
  signal,
  untracked,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { FormGroup } from '@angular/forms';
import { filter, firstValueFrom, interval, merge } from 'rxjs';
import {
  allControls,
  fitRows,
  restoreShape,
  RowMakers,
  shapeOf,
  showChanges,
} from './control-tree';
import { copyDraft, draftAt, sameDraft } from './draft';
import { PlacedMessage } from './field-errors';
import { LastSaved } from './last-saved';
import { mergeDraft } from './merge-draft';
import { SaveAction, saveDraft, SaveOptions } from './save-draft';

/**
 * A `FormGroup` with a memory of its last saved values, which include those of disabled controls.
 * A server's message is a control's error `server`.
 */
export interface PristineGroup<G extends FormGroup> extends LastSaved<
  ReturnType<G['getRawValue']>
> {
  /** The group that was passed in, for `[formGroup]`. */
  readonly group: G;
}

// A validator that was started with `emitEvent: false` ends without an event.
const RECHECK_MS = 100;
const INVALID_FIELD = '.ng-invalid.ng-touched:is(input, select, textarea, [tabindex]):not(form)';

/**
 * `pristineForm` for Reactive Forms. The group's present values are the first baseline. `rows` is
 * needed only if `load` or a server can make a `FormArray` longer. Call it in an injection context.
 */
export function pristineGroup<G extends FormGroup>(
  group: G,
  rows: RowMakers = {},
): PristineGroup<G> {
  type T = ReturnType<G['getRawValue']>;
  const document = inject(DOCUMENT);
  const lifetime = inject(DestroyRef);
  const injector = inject(Injector);
  const host = inject<ElementRef<HTMLElement>>(ElementRef, { optional: true })?.nativeElement;
  const read = (): T => copyDraft(group.getRawValue() as T);
  const baseline = signal(read());
  const saving = signal(false);
  const events = signal(0);
  let shape = shapeOf(group);
  let loads = 0;

  group.events
    .pipe(takeUntilDestroyed())
    .subscribe(() => untracked(() => events.update((count) => count + 1)));
  const value = computed(() => (events(), read()), { equal: sameDraft });

  function show(values: T): void {
    restoreShape(shape);
    fitRows(group, values, rows);
    group.reset(copyDraft(values));
  }

  /** Enter saves without leaving the field, whose text an `updateOn: 'blur'` control still holds. */
  function flush(): void {
    if (!allControls(group).some(({ updateOn }) => updateOn === 'blur')) return;
    document.activeElement?.dispatchEvent(new Event('blur'));
  }

  /** Gives false if the group's owner is destroyed first. */
  function validated(): Promise<boolean> {
    const checks = merge(group.statusChanges, interval(RECHECK_MS)).pipe(
      filter(() => !group.pending),
      takeUntilDestroyed(lifetime),
    );
    return firstValueFrom(checks, { defaultValue: null }).then((check) => check !== null);
  }

  /** A control does not know its element, but a render gives that the class `ng-invalid`. */
  function focusFirstInvalid(): void {
    if (lifetime.destroyed) return;
    const focus = (): void => host?.querySelector<HTMLElement>(INVALID_FIELD)?.focus();
    afterNextRender(focus, { injector });
  }

  function showMessage({ path, message }: PlacedMessage, sent: T): void {
    // A message about a value that the user has since changed is out of date.
    if (!sameDraft(draftAt(read(), path), draftAt(sent, path))) return;
    const control = group.get([...path]) ?? group.get(path.slice(0, -1)) ?? group;
    const server = [control.getError('server'), message].filter(Boolean).join(' ');
    control.setErrors({ ...control.errors, server });
  }

  async function attempt<R>(
    action: SaveAction<T, R>,
    options: SaveOptions<T, R>,
  ): Promise<boolean> {
    const record = loads;
    flush();
    // The server may answer otherwise now, though the field that it refused is as it was.
    for (const control of allControls(group)) {
      if (control.hasError('server')) control.updateValueAndValidity();
    }
    group.markAllAsTouched();
    while (group.pending) {
      if (!(await validated())) return false;
      flush();
    }
    if (group.invalid) focusFirstInvalid();
    if (group.invalid || record !== loads) return false;

    const sent = read();
    const sentShape = shapeOf(group);
    const outcome = await saveDraft(sent, action, options);
    // Another record was loaded meanwhile, and the form is now about that one.
    if (record !== loads) return outcome.isSaved;
    flush();
    if (!outcome.isSaved) {
      // An error on a control clears those of the groups above it, so the deepest go first.
      const messages = [...outcome.messages].sort((a, b) => b.path.length - a.path.length);
      for (const message of messages) showMessage(message, sent);
      // Someone who has typed on keeps their place.
      if (sameDraft(read(), sent)) focusFirstInvalid();
      return false;
    }
    const merged = mergeDraft(sent, outcome.saved, read());
    fitRows(group, merged, rows);
    showChanges(group, merged, outcome.saved);
    group.markAsUntouched();
    shape = sameDraft(merged, outcome.saved) ? shapeOf(group) : sentShape;
    baseline.set(outcome.saved);
    return true;
  }

  return {
    group,
    value,
    dirty: computed(() => (events(), group.dirty || !sameDraft(value(), baseline()))),
    saving: saving.asReadonly(),
    reset: () => untracked(() => show(baseline())),
    load: (values) =>
      untracked(() => {
        show(values);
        loads++;
        shape = shapeOf(group);
        baseline.set(read());
      }),
    async save(action, options = {}) {
      if (untracked(saving)) return false;
      saving.set(true);
      try {
        return await attempt(action, options);
      } finally {
        saving.set(false);
      }
    },
  };
}
