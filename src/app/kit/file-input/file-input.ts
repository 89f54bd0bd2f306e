import {
  afterNextRender,
  booleanAttribute,
  computed,
  Directive,
  ElementRef,
  inject,
  input,
  linkedSignal,
  model,
  output,
} from '@angular/core';
import { NG_VALIDATORS, NgControl } from '@angular/forms';
import { FORM_FIELD, requiredError } from '@angular/forms/signals';
import { withExtensions } from './file-kinds';
import { FileReceiver } from './file-receiver';
import { FileRefusal } from './file-rules';
import { FileAccessor, FileRefusedError, reportToField } from './form-bridges';

/**
 * Binds the chosen files as a `File[]`: with `[(value)]`, `[formField]`, `formControlName`,
 * `[formControl]` or `ngModel`. In a form, a refused file is the error `fileRefused`.
 */
@Directive({
  selector: 'input[type=file][appFileInput]',
  exportAs: 'fileInput',
  providers: [FileAccessor, { provide: NG_VALIDATORS, useExisting: FileAccessor, multi: true }],
  host: {
    '[attr.accept]': 'pickerAccept() || null',
    '[multiple]': 'multiple()',
    '[disabled]': 'isDisabled()',
    // The element itself is always empty, so the browser would never find `required` met.
    '[required]': 'isMissing()',
    '(change)': 'onChange()',
    '(blur)': 'markTouched()',
  },
})
export class FileInput extends FileReceiver {
  /** The files of the last choice that had any to take. */
  readonly value = model<File[]>([]);
  /** Makes an empty value an error. A Signal Form sets it from its `required()` rule. */
  readonly required = input(false, { transform: booleanAttribute });
  /** Tells a Signal Form that the user has left the control. */
  readonly touch = output();

  private readonly element = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;
  private readonly accessor = inject(FileAccessor);
  private readonly error = linkedSignal<File[], FileRefusedError | null>({
    source: this.value,
    computation: () => null,
  });

  protected readonly pickerAccept = computed(() => withExtensions(this.accept()));
  protected readonly isDisabled = computed(() => this.disabled() || this.accessor.disabled());
  protected readonly isMissing = computed(() => this.required() && !this.value()?.length);

  private readonly revalidate = inject(FORM_FIELD, { self: true, optional: true })
    ? this.joinSignalForm()
    : this.joinOtherForm();

  constructor() {
    super();
    // A page from a server can be used before it is hydrated.
    afterNextRender(() => this.onChange());
  }

  /** Treats files from elsewhere, such as a `DropZone`, as if the user had chosen them here. */
  offer(files: readonly File[]): void {
    if (!this.isDisabled()) this.receive(files);
  }

  /** Forgets the last refusal, and keeps the value. A form does this on its own reset. */
  reset(): void {
    this.error.set(null);
    this.revalidate();
  }

  protected onChange(): void {
    const files = Array.from(this.element.files ?? []);
    // A browser reports only a different choice. Emptied, it reports the same file again,
    // and cancelling the picker has nothing to clear.
    this.element.value = '';
    this.offer(files);
  }

  protected markTouched(): void {
    this.touch.emit();
    this.accessor.touched?.();
  }

  protected override take(files: File[]): void {
    this.value.set(files);
    this.accessor.changed?.(files);
    super.take(files);
  }

  protected override turnAway(refusals: FileRefusal[]): void {
    const message = refusals.map((refusal) => refusal.message).join(' ');
    this.error.set({ kind: 'fileRefused', message, refusals });
    this.revalidate();
    // Forms show an error once its control is touched, and this one should show at once.
    this.markTouched();
    super.turnAway(refusals);
  }

  private joinSignalForm(): () => void {
    const errors = computed(() => {
      if (this.disabled()) return [];
      const refused = this.error();
      const missing = this.isMissing() && requiredError({ message: this.fileWords.required() });
      return [refused, missing].filter((error) => !!error);
    });
    return reportToField(this.value, errors);
  }

  private joinOtherForm(): () => void {
    const { accessor } = this;
    // Set here and not through NG_VALUE_ACCESSOR, which a Signal Form would take up as well.
    const control = inject(NgControl, { self: true, optional: true });
    if (control) control.valueAccessor = accessor;
    accessor.error = this.error;
    accessor.write = (files) => {
      this.value.set(files);
      this.error.set(null);
    };
    return () => accessor.revalidate?.();
  }
}
