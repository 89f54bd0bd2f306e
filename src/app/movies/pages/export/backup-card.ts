import { Component, computed, inject, signal } from '@angular/core';
import { calendarDateOf } from '@platform/clock';
import { formatDate } from '../../domain/calendar-date';
import { countOf } from '../../domain/count-of';
import { Backups } from '../../data/backups';
import { Downloads } from '@platform/downloads';
import { Library } from '../../data/library';
import { Toasts } from '@ui/messages/toasts';
import { StorageStatus } from '../../data/storage/storage-status';

@Component({
  selector: 'app-backup-card',
  templateUrl: './backup-card.html',
  styleUrl: './backup-card.css',
})
export class BackupCard {
  private readonly backups = inject(Backups);
  private readonly library = inject(Library);
  private readonly status = inject(StorageStatus);
  private readonly toasts = inject(Toasts);

  protected readonly downloads = inject(Downloads);
  protected readonly working = signal(false);
  protected readonly files = signal<readonly File[]>([]);
  protected readonly contents = computed(() => {
    const movies = this.library.movies();
    const posters = movies.filter(({ posterId }) => posterId !== null).length;
    return countOf(movies.length, 'movie') + (posters ? ` and ${countOf(posters, 'poster')}` : '');
  });
  protected readonly lastBackup = computed(() => {
    const moment = this.status.lastBackup();
    return moment ? `Last backup: ${formatDate(calendarDateOf(moment))}` : 'No backup yet';
  });

  protected async download(): Promise<void> {
    if (this.working()) return;
    this.working.set(true);
    this.files.set([]);
    try {
      this.files.set(await this.backups.saveFiles());
      this.toasts.show(`Backed up ${this.contents()}.`);
    } catch (error) {
      this.toasts.error(error);
    } finally {
      this.working.set(false);
    }
  }
}
