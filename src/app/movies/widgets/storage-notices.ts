import { Component, inject, Injector, output } from '@angular/core';
import { Allowed } from '../../kit/policies/allowed';
import { RELOAD } from '../../platform/reload';
import { Toasts } from '../../ui/messages/toasts';
import { DamageReport } from '../data/storage/damage-report';
import { StorageStatus } from '../data/storage/storage-status';

/** Warns, above every page, when the library is not being kept safely. */
@Component({
  selector: 'app-storage-notices',
  imports: [Allowed, DamageReport],
  host: {
    role: 'region',
    'aria-label': 'Storage notices',
    '[class]': 'status.condition()',
    '[hidden]': '!status.needsAttention()',
  },
  templateUrl: './storage-notices.html',
  styleUrl: './storage-notices.css',
})
export class StorageNotices {
  private readonly injector = inject(Injector);
  private readonly toasts = inject(Toasts);
  protected readonly status = inject(StorageStatus);
  protected readonly reload = inject(RELOAD);

  /** A notice is about to go while it holds the focus. */
  readonly leaving = output();

  protected async downloadBackup(): Promise<void> {
    try {
      const { Backups } = await import('../data/backups');
      await this.injector.get(Backups).download();
    } catch (error) {
      this.toasts.error(error);
    }
  }
}
