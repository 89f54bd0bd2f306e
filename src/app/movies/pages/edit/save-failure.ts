import { Component, computed, inject, input } from '@angular/core';
import { Backups } from '../../data/backups';
import { describeError } from '@ui/messages/describe-error';
import { Toasts } from '@ui/messages/toasts';
import { StorageError } from '@platform/storage-error';

/** Says why a save failed. The backup is offered right here, as leaving would lose the form. */
@Component({
  selector: 'app-save-failure',
  template: `
    <p role="alert">{{ cause() }} What you typed is still here.</p>
    @if (isFull()) {
      <button type="button" class="button small" (click)="backUp()">Download backup</button>
    }
  `,
  host: { class: 'notice error cluster' },
})
export class SaveFailure {
  readonly error = input.required<unknown>();

  private readonly backups = inject(Backups);
  private readonly toasts = inject(Toasts);

  protected readonly cause = computed(() => describeError(this.error()));
  protected readonly isFull = computed(() => {
    const error = this.error();
    return error instanceof StorageError && error.reason === 'full';
  });

  protected backUp(): void {
    this.backups.download().catch((error: unknown) => this.toasts.error(error));
  }
}
