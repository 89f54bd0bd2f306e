import { Component, computed, signal } from '@angular/core';
import { form, FormField, minLength } from '@angular/forms/signals';
import { DropZone } from '@kit/file-input/drop-zone';
import { FileInput } from '@kit/file-input/file-input';
import { FileRefusal, formatBytes } from '@kit/file-input/file-rules';
import { drawPicture } from '../../widgets/draw-picture';
import { EventLog } from '../../widgets/event-log';
import { EventLogView } from '../../widgets/event-log-view';
import { StateView } from '../../widgets/state-view';

const namesOf = (files: ArrayLike<File>): string =>
  Array.from(files, ({ name }) => name).join(', ') || 'no file';

@Component({
  selector: 'app-file-input-demo',
  imports: [DropZone, EventLogView, FileInput, FormField, StateView],
  templateUrl: './file-input-demo.html',
  styleUrl: './file-input-demo.css',
})
export class FileInputDemo {
  protected readonly log = new EventLog();
  protected readonly accept = signal('image/*');
  protected readonly maxBytes = signal(2 * 1024 * 1024);
  protected readonly multiple = signal(false);
  protected readonly files = form(signal<File[]>([]), (path) => minLength(path, 1));
  protected readonly state = computed(() => {
    const field = this.files();
    return {
      value: field.value().map(({ name, size }) => `${name}, ${formatBytes(size)}`),
      valid: field.valid(),
      dirty: field.dirty(),
      touched: field.touched(),
    };
  });

  protected onPicked(files: File[]): void {
    this.log.add(`picked ${namesOf(files)}`, 'good');
  }

  protected onDropped(files: File[]): void {
    this.files().controlValue.set(files);
    this.onPicked(files);
  }

  protected onRefused(refusals: FileRefusal[]): void {
    for (const { reason, message } of refusals)
      this.log.add(`refused (${reason}): ${message}`, 'bad');
  }

  protected onPlainChange({ files }: HTMLInputElement): void {
    this.log.add(`the plain input changed to ${namesOf(files ?? [])}`);
  }

  protected async dropPicture(zone: HTMLElement): Promise<void> {
    this.drop(zone, await drawPicture('still.png', 160, 10));
  }

  protected dropText(zone: HTMLElement): void {
    this.drop(zone, new File(['Rosebud'], 'notes.txt', { type: 'text/plain' }));
  }

  protected dropHuge(zone: HTMLElement): void {
    this.drop(zone, new File([new Uint8Array(3 * 1024 * 1024)], 'scan.png', { type: 'image/png' }));
  }

  private drop(zone: HTMLElement, file: File): void {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(file);
    zone.dispatchEvent(new DragEvent('drop', { dataTransfer, cancelable: true }));
  }
}
