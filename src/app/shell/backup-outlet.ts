import { DestroyRef, Directive, effect, inject, output, ViewContainerRef } from '@angular/core';
import { StorageStatus } from '../movies/data/storage/storage-status';

// Lets the first page paint. Any later, and a notice would move a button that is being aimed at.
const PAUSE_MS = 100;

/** Brings in automatic backups and their notice once there is something to lose. */
@Directive({ selector: '[appBackupOutlet]' })
export class BackupOutlet {
  /** The notice is going while it holds the focus. */
  readonly leaving = output();

  private readonly container = inject(ViewContainerRef);
  private readonly destroyRef = inject(DestroyRef);

  constructor() {
    const status = inject(StorageStatus);
    const waiting = effect(() => {
      if (!status.needsSafekeeping()) return;
      waiting.destroy();
      setTimeout(() => void this.load(), PAUSE_MS);
    });
  }

  private async load(): Promise<void> {
    // The app works without it, and the next visit tries again.
    const file = await import('../movies/widgets/backup-notice').catch(() => null);
    if (!file || this.destroyRef.destroyed) return;
    const { instance } = this.container.createComponent(file.BackupNotice);
    instance.leaving.subscribe(() => this.leaving.emit());
  }
}
