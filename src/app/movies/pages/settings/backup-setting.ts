import { Component, computed, inject } from '@angular/core';
import { calendarDateOf } from '@platform/clock';
import { Toasts } from '@ui/messages/toasts';
import { BackupLog } from '../../data/backup-log';
import { FolderBackups } from '../../data/folder-backups/folder-backups';
import { Library } from '../../data/library';
import { formatDate } from '../../domain/calendar-date';
import { BackupButton } from '../../widgets/backup-button';

@Component({
  selector: 'app-backup-setting',
  imports: [BackupButton],
  host: { class: 'stack' },
  templateUrl: './backup-setting.html',
  styleUrl: './facts.css',
})
export class BackupSetting {
  private readonly toasts = inject(Toasts);

  protected readonly library = inject(Library);
  protected readonly log = inject(BackupLog);
  protected readonly folder = inject(FolderBackups);
  protected readonly lastBackup = computed(() => {
    const moment = this.log.lastBackup();
    return moment && `${formatDate(calendarDateOf(moment))}, ${moment.toTimeString().slice(0, 5)}`;
  });

  protected report(work: Promise<void>): void {
    work.catch((error: unknown) => this.toasts.error(error));
  }
}
