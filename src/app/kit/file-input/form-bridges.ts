import { effect, Injectable, ModelSignal, signal, Signal, untracked } from '@angular/core';
import { ControlValueAccessor, ValidationErrors, Validator } from '@angular/forms';
import { transformedValue, ValidationError } from '@angular/forms/signals';
import { FileRefusal } from './file-rules';

/** A form's error for a choice with refused files. Reactive Forms keep it under `fileRefused`. */
export interface FileRefusedError {
  /** Tells it from a field's other errors. */
  readonly kind: 'fileRefused';
  /** The sentences of all the refusals. */
  readonly message: string;
  /** One for each file. */
  readonly refusals: readonly FileRefusal[];
}

/** Connects a `FileInput` to Reactive Forms and `ngModel`. */
@Injectable()
export class FileAccessor implements ControlValueAccessor, Validator {
  readonly disabled = signal(false);

  // The input sets these two, and the form the three after them.
  write?: (files: File[]) => void;
  error?: Signal<FileRefusedError | null>;
  changed?: (files: File[]) => void;
  touched?: () => void;
  revalidate?: () => void;

  /** A form's `reset()` writes null. */
  writeValue(value: File[] | File | null): void {
    untracked(() => this.write?.(Array.isArray(value) ? value : value ? [value] : []));
  }

  setDisabledState(disabled: boolean): void {
    untracked(() => this.disabled.set(disabled));
  }

  validate(): ValidationErrors | null {
    const fileRefused = untracked(() => this.error?.());
    return fileRefused ? { fileRefused } : null;
  }

  registerOnChange(changed: (files: File[]) => void): void {
    this.changed = changed;
  }

  registerOnTouched(touched: () => void): void {
    this.touched = touched;
  }

  registerOnValidatorChange(revalidate: () => void): void {
    this.revalidate = revalidate;
  }
}

/**
 * Keeps a control's own errors on its Signal Form field, and gives a function that does so at once.
 * A `Validator` would get them there too, but without their messages.
 */
export function reportToField(
  value: ModelSignal<File[]>,
  errors: Signal<ValidationError.WithoutFieldTree[]>,
): () => void {
  const reported = transformedValue<File[], ValidationError.WithoutFieldTree[]>(value, {
    format: () => [],
    parse: (error) => ({ error }),
  });
  const report = (): void => reported.set(errors());
  effect(() => {
    errors();
    // The form clears these at each new value and each reset, though a file may still be missing.
    reported.parseErrors();
    untracked(report);
  });
  return report;
}
