import { Component, computed, DOCUMENT, effect, ElementRef, inject, output } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Allowed } from '@kit/policies/allowed';
import { calendarDateOf } from '@platform/clock';
import { STORAGE_REGIME } from '@platform/storage-regime';
import { BackupAdvice } from '../data/backup-advice';
import { BackupLog } from '../data/backup-log';
import { FolderBackups } from '../data/folder-backups/folder-backups';
import { formatDate } from '../domain/calendar-date';
import { BackupButton } from './backup-button';
import { RegimeAdvice } from './regime-advice';

/** Shows the advice on backups above every page. Automatic backups start with it. */
@Component({
  selector: 'app-backup-notice',
  imports: [Allowed, BackupButton, RegimeAdvice, RouterLink],
  host: { 'aria-live': 'polite' },
  templateUrl: './backup-notice.html',
  styles: `
    .notice {
      padding-inline: var(--gutter);
      border-bottom: 1px solid var(--line);
      border-radius: 0;
    }

    p {
      flex: 1 1 20rem;
    }
  `,
})
export class BackupNotice {
  /** The notice is going while it holds the focus. */
  readonly leaving = output();

  private readonly log = inject(BackupLog);

  protected readonly advice = inject(BackupAdvice);
  protected readonly folder = inject(FolderBackups);
  protected readonly regime = inject(STORAGE_REGIME);
  protected readonly lastBackup = computed(() => {
    const moment = this.log.lastBackup();
    return moment && formatDate(calendarDateOf(moment));
  });

  constructor() {
    const document = inject(DOCUMENT);
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    effect(() => {
      this.advice.current();
      if (host.contains(document.activeElement)) this.leaving.emit();
    });
  }
}
