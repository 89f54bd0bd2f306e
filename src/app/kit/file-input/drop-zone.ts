import { booleanAttribute, Directive, input, signal } from '@angular/core';
import { FileReceiver } from './file-receiver';
import { FileRefusal } from './file-rules';

function carriesFiles(transfer: DataTransfer | null): transfer is DataTransfer {
  return transfer?.types.includes('Files') ?? false;
}

function isOn(event: Event, selector: string): boolean {
  return event.target instanceof Element && event.target.matches(selector);
}

/** Takes dropped files, and pasted ones if asked. Put a `FileInput` inside it for the keyboard. */
@Directive({
  selector: '[appDropZone]',
  host: {
    '[class.drag-over]': 'entered().size > 0',
    '(dragenter)': 'onEnter($event)',
    '(dragleave)': 'onLeave($event)',
    '(dragover)': 'onOver($event)',
    '(drop)': 'onDrop($event)',
    '(document:dragover)': 'keepPage($event)',
    '(document:drop)': 'keepPage($event)',
    '(document:paste)': 'onPaste($event)',
  },
})
export class DropZone extends FileReceiver {
  /** Also takes files that are pasted anywhere on the page. */
  readonly acceptPaste = input(false, { transform: booleanAttribute });

  // Moving onto a child enters the child and then leaves the zone, so a boolean would flicker.
  protected readonly entered = signal<ReadonlySet<Node>>(new Set());

  protected onEnter(event: DragEvent): void {
    if (!carriesFiles(event.dataTransfer)) return;
    event.preventDefault();
    this.entered.update((nodes) => new Set(nodes).add(event.target as Node));
  }

  protected onLeave({ target }: DragEvent): void {
    // A child that was removed in mid-drag never reports its own leaving.
    const remains = (node: Node): boolean => node !== target && node.isConnected;
    this.entered.update((nodes) => new Set([...nodes].filter(remains)));
  }

  protected onOver(event: DragEvent): void {
    if (carriesFiles(event.dataTransfer)) event.preventDefault();
  }

  protected onDrop(event: DragEvent): void {
    this.entered.set(new Set());
    if (!carriesFiles(event.dataTransfer)) return;
    event.preventDefault();
    this.unpack(event.dataTransfer);
  }

  /** A browser opens a file that misses the zone, and the page with all its state is gone. */
  protected keepPage(event: DragEvent): void {
    if (event.defaultPrevented || isOn(event, 'input[type=file]')) return;
    if (!carriesFiles(event.dataTransfer)) return;
    event.preventDefault();
    event.dataTransfer.dropEffect = 'none';
  }

  protected onPaste(event: ClipboardEvent): void {
    const transfer = event.clipboardData;
    if (!this.acceptPaste() || !carriesFiles(transfer)) return;
    // Office programs copy a picture of the text along with it. In a text field, text was meant.
    if (transfer.types.includes('text/plain') && isOn(event, ':read-write')) return;
    event.preventDefault();
    this.unpack(transfer);
  }

  private unpack(transfer: DataTransfer): void {
    const files: File[] = [];
    const folders: FileRefusal[] = [];
    for (const item of Array.from(transfer.items)) {
      const file = item.getAsFile();
      if (!file) continue;
      if (item.webkitGetAsEntry()?.isDirectory) {
        const message = `“${file.name}” is a folder. Open it and choose from the files inside.`;
        folders.push({ name: file.name, reason: 'folder', message });
      } else {
        files.push(file);
      }
    }
    this.receive(files, folders);
  }
}
