import { booleanAttribute, Directive, inject, input, output } from '@angular/core';
import { checkFiles, FileRefusal } from './file-rules';
import { FILE_WORDS } from './file-words';

/** The rules and events that `FileInput` and `DropZone` share. */
@Directive()
export abstract class FileReceiver {
  /** As the HTML attribute: extensions, media types and `image/*`, with commas between. */
  readonly accept = input('');
  /** The largest size of one file. */
  readonly maxBytes = input(Infinity);
  /** Takes more than one file. */
  readonly multiple = input(false, { transform: booleanAttribute });
  /** Takes no file, and refuses none. */
  readonly disabled = input(false, { transform: booleanAttribute });

  /** The files that met the rules. Never empty. */
  readonly picked = output<File[]>();
  /** Never empty. It follows `picked`, so a handler of that may clear older refusals. */
  readonly refused = output<FileRefusal[]>();

  protected readonly fileWords = inject(FILE_WORDS);

  protected receive(files: readonly File[], earlier: readonly FileRefusal[] = []): void {
    const rules = { accept: this.accept(), maxBytes: this.maxBytes(), multiple: this.multiple() };
    const { accepted, refusals } = checkFiles(files, rules, this.fileWords);
    if (accepted.length) this.take(accepted);
    if (earlier.length || refusals.length) this.turnAway([...earlier, ...refusals]);
  }

  protected take(files: File[]): void {
    this.picked.emit(files);
  }

  protected turnAway(refusals: FileRefusal[]): void {
    this.refused.emit(refusals);
  }
}
