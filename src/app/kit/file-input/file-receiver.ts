import { booleanAttribute, Directive, input, output } from '@angular/core';
import { checkFiles, FileRefusal } from './file-rules';

/** The rules and events that `FileInput` and `DropZone` share. */
@Directive()
export abstract class FileReceiver {
  readonly accept = input('');
  readonly maxBytes = input(Infinity);
  readonly multiple = input(false, { transform: booleanAttribute });

  /** The files that met the rules. Never empty. */
  readonly picked = output<File[]>();
  /** Never empty. It follows `picked`, so a handler of that may clear older refusals. */
  readonly refused = output<FileRefusal[]>();

  protected receive(files: readonly File[], earlier: readonly FileRefusal[] = []): void {
    const rules = { accept: this.accept(), maxBytes: this.maxBytes(), multiple: this.multiple() };
    const { accepted, refusals } = checkFiles(files, rules);
    if (accepted.length) this.take(accepted);
    if (earlier.length || refusals.length) this.refused.emit([...earlier, ...refusals]);
  }

  protected take(files: File[]): void {
    this.picked.emit(files);
  }
}
