import { Directive, ElementRef, inject, model, output } from '@angular/core';
import { FileReceiver } from './file-receiver';

/** Binds the chosen files both ways, with `[(value)]` or a Signal Form's `[formField]`. */
@Directive({
  selector: 'input[type=file][appFileInput]',
  host: {
    '[attr.accept]': 'accept() || null',
    '[multiple]': 'multiple()',
    '(change)': 'onChange()',
    '(blur)': 'touch.emit()',
  },
})
export class FileInput extends FileReceiver {
  readonly value = model<File[]>([]);
  /** Tells a Signal Form that the user has left the control. */
  readonly touch = output();

  private readonly element = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;

  protected onChange(): void {
    const files = Array.from(this.element.files ?? []);
    // A browser reports only a different choice. Emptied, it reports the same file again,
    // and cancelling the picker has nothing to clear.
    this.element.value = '';
    this.receive(files);
  }

  protected override take(files: File[]): void {
    this.value.set(files);
    super.take(files);
  }
}
