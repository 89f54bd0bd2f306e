import { Component, computed, effect, inject, signal } from '@angular/core';
import { calendarDateOf } from '@platform/clock';
import { formatDate } from '../../domain/calendar-date';
import { Backups } from '../../data/backups';
import { Library } from '../../data/library';
import { Toasts } from '@ui/messages/toasts';
import { DamageReport } from '../../data/storage/damage-report';
import { StorageStatus } from '../../data/storage/storage-status';
import { formatSpace } from './format-space';

@Component({
  selector: 'app-storage-setting',
  imports: [DamageReport],
  host: { class: 'stack' },
  templateUrl: './storage-setting.html',
  styles: `
    dl {
      display: grid;
      grid-template-columns: minmax(6rem, 25%) minmax(0, 1fr);
      gap: 0.6rem 1rem;
      margin-bottom: 0.5rem;
    }

    dt {
      color: var(--muted);
    }
  `,
})
export class StorageSetting {
  private readonly library = inject(Library);
  private readonly backups = inject(Backups);
  private readonly toasts = inject(Toasts);

  protected readonly status = inject(StorageStatus);
  protected readonly backingUp = signal(false);
  protected readonly count = computed(() => this.library.movies().length.toLocaleString('en-GB'));
  protected readonly space = computed(() => {
    const usage = this.status.usage();
    return usage && `${formatSpace(usage.used)} of ${formatSpace(usage.quota)}`;
  });
  protected readonly lastBackup = computed(() => {
    const moment = this.status.lastBackup();
    return moment && formatDate(calendarDateOf(moment));
  });

  constructor() {
    effect(() => {
      // Each change to the library changes the space it takes.
      this.library.movies();
      void this.status.refresh();
    });
  }

  protected async backUp(): Promise<void> {
    if (this.backingUp()) return;
    this.backingUp.set(true);
    await this.backups.download().catch((error: unknown) => this.toasts.error(error));
    this.backingUp.set(false);
  }
}
