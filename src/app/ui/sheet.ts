import {
  afterNextRender,
  Component,
  ElementRef,
  input,
  OnDestroy,
  output,
  signal,
  viewChild,
} from '@angular/core';
import { describeError } from './messages/describe-error';

/**
 * A modal dialog that is open for as long as it is rendered. It is the browser's own, so a phone's
 * Back gesture closes it and not the page. The control marked `data-first` gets the focus.
 */
@Component({
  selector: 'app-sheet',
  template: `
    <dialog
      #dialog
      class="card"
      closedby="any"
      [attr.aria-label]="heading()"
      (cancel)="onCancel($event)"
      (close)="closed.emit()"
    >
      <div class="bar">
        <h2>{{ heading() }}</h2>
        <button type="button" class="button quiet" aria-label="Close" (click)="onCancel()">
          <span class="icon icon-close"></span>
        </button>
      </div>
      @if (isWarned() && unsaved()()) {
        <p class="notice" role="alert">What you wrote is not saved. Close again to discard it.</p>
      }
      @if (failure()) {
        <p class="notice error" role="alert">{{ failure() }}</p>
      }
      <ng-content />
    </dialog>
  `,
  styleUrl: './sheet.css',
})
export class Sheet implements OnDestroy {
  readonly heading = input.required<string>();
  /** Makes the first attempt to close it a warning. A signal, since Escape can come before a render. */
  readonly unsaved = input<() => boolean>(() => false);
  readonly closed = output();

  private readonly dialog = viewChild.required<ElementRef<HTMLDialogElement>>('dialog');
  private isWorking = false;

  protected readonly isWarned = signal(false);
  protected readonly failure = signal('');

  constructor() {
    afterNextRender(() => {
      const dialog = this.dialog().nativeElement;
      dialog.showModal();
      dialog.querySelector<HTMLElement>('[data-first]')?.focus();
    });
  }

  /** Closes once `work` is done. A failure is shown here, since a toast would be behind the sheet. */
  async closeAfter(work: () => Promise<unknown>): Promise<void> {
    if (this.isWorking) return;
    this.isWorking = true;
    try {
      await work();
      this.dialog().nativeElement.close();
    } catch (error) {
      this.failure.set(describeError(error));
      this.isWorking = false;
    }
  }

  ngOnDestroy(): void {
    this.dialog().nativeElement.close();
  }

  protected onCancel(event?: Event): void {
    if (event && event.target !== this.dialog().nativeElement) return;
    if (this.unsaved()() && !this.isWarned()) {
      event?.preventDefault();
      this.isWarned.set(true);
    } else if (!event) {
      this.dialog().nativeElement.close();
    }
  }
}
