import { booleanAttribute, DestroyRef, Directive, inject, input, signal } from '@angular/core';
import { FileReceiver } from './file-receiver';
import { folderRefusal, Haul, isFolder, walkFolder } from './walk-folder';

// An event reaches the innermost zone first. It must still bubble, for the outer ones to stop glowing.
const claimed = new WeakSet<Event>();

function carriesFiles(transfer: DataTransfer | null): transfer is DataTransfer {
  return transfer?.types.includes('Files') ?? false;
}

function isOn(event: Event, selector: string): boolean {
  return event.target instanceof Element && event.target.matches(selector);
}

/**
 * Takes dropped files, and pasted ones if asked. Put a `FileInput` inside it for the keyboard.
 * It has the class `drag-over` while files hover over it, and `disabled` while it is.
 * Of nested zones, the innermost that is not disabled takes the files.
 */
@Directive({
  selector: '[appDropZone]',
  host: {
    '[class.drag-over]': 'entered().size > 0 && !disabled()',
    '[class.disabled]': 'disabled()',
    '(dragenter)': 'onEnter($event)',
    '(dragleave)': 'onLeave($event)',
    '(dragover)': 'onOver($event)',
    '(drop)': 'onDrop($event)',
    '(paste)': 'onPaste($event)',
    '(document:dragover)': 'keepPage($event)',
    '(document:drop)': 'keepPage($event)',
    '(document:paste)': 'onPaste($event)',
  },
})
export class DropZone extends FileReceiver {
  /** Also takes files pasted anywhere on the page. Of several such zones, the one with the focus does. */
  readonly acceptPaste = input(false, { transform: booleanAttribute });
  /** Takes the files in and below a dropped folder. Each has its path as `webkitRelativePath`. */
  readonly acceptFolders = input(false, { transform: booleanAttribute });

  // Moving onto a child enters the child and then leaves the zone, so a boolean would flicker.
  protected readonly entered = signal<ReadonlySet<Node>>(new Set());

  private readonly lifetime = inject(DestroyRef);
  private lastTransfer?: object;

  protected onEnter(event: DragEvent): void {
    if (!this.claim(event, event.dataTransfer)) return;
    this.entered.update((nodes) => new Set(nodes).add(event.target as Node));
  }

  protected onLeave({ target }: DragEvent): void {
    // A child that was removed in mid-drag never reports its own leaving.
    const remains = (node: Node): boolean => node !== target && node.isConnected;
    this.entered.update((nodes) => new Set([...nodes].filter(remains)));
  }

  protected onOver(event: DragEvent): void {
    this.claim(event, event.dataTransfer);
  }

  protected onDrop(event: DragEvent): void {
    this.entered.set(new Set());
    if (this.claim(event, event.dataTransfer)) void this.unpack(event.dataTransfer);
  }

  /** A browser opens a file that misses the zone, and the page with all its state is gone. */
  protected keepPage(event: DragEvent): void {
    if (event.defaultPrevented || isOn(event, 'input[type=file]:enabled')) return;
    if (!carriesFiles(event.dataTransfer)) return;
    event.preventDefault();
    event.dataTransfer.dropEffect = 'none';
  }

  protected onPaste(event: ClipboardEvent): void {
    const transfer = event.clipboardData;
    // Office programs copy a picture of the text along with it. In a text field, text was meant.
    const meansText = transfer?.types.includes('text/plain') && isOn(event, ':read-write');
    if (this.acceptPaste() && !meansText && this.claim(event, transfer)) void this.unpack(transfer);
  }

  /** True if the event brings files and is this zone's to handle. */
  private claim(event: Event, transfer: DataTransfer | null): transfer is DataTransfer {
    if (this.disabled() || claimed.has(event) || !carriesFiles(transfer)) return false;
    claimed.add(event);
    event.preventDefault();
    return true;
  }

  private async unpack(transfer: DataTransfer): Promise<void> {
    const thisTransfer = (this.lastTransfer = {});
    // The browser empties the transfer once the event is over, so every item is opened first.
    const opened = Array.from(transfer.items, (item) => this.open(item));
    const hauls: Haul[] = [];
    for (const haul of opened) hauls.push('files' in haul ? haul : await haul);
    // A slow folder must not replace what was dropped after it.
    if (this.lastTransfer !== thisTransfer || this.lifetime.destroyed || this.disabled()) return;
    this.receive(
      hauls.flatMap(({ files }) => files),
      hauls.flatMap(({ refusals }) => refusals),
    );
  }

  private open(item: DataTransferItem): Haul | Promise<Haul> {
    const file = item.getAsFile();
    if (!file) return { files: [], refusals: [] };
    const entry = item.webkitGetAsEntry();
    if (!isFolder(entry)) return { files: [file], refusals: [] };
    if (this.acceptFolders()) return walkFolder(entry, this.fileWords);
    return { files: [], refusals: [folderRefusal(file.name, this.fileWords.isFolder(file.name))] };
  }
}
