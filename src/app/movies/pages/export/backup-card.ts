import { Component, computed, inject, signal } from '@angular/core';
import { calendarDateOf } from '@platform/clock';
import { formatDate } from '../../domain/calendar-date';
import { countOf } from '../../domain/count-of';
import { Backups } from '../../data/backups';
import { Downloads } from '@platform/downloads';
import { Library } from '../../data/library';
import { Job } from '@ui/job';
import { JobProgress } from '@ui/job-progress';
import { Toasts } from '@ui/messages/toasts';
import { BackupLog } from '../../data/backup-log';

@Component({
  selector: 'app-backup-card',
  imports: [JobProgress],
  templateUrl: './backup-card.html',
  styleUrl: './backup-card.css',
})
export class BackupCard {
  private readonly backups = inject(Backups);
  private readonly library = inject(Library);
  private readonly log = inject(BackupLog);
  private readonly toasts = inject(Toasts);

  protected readonly downloads = inject(Downloads);
  protected readonly job = new Job();
  protected readonly files = signal<readonly File[]>([]);
  protected readonly contents = computed(() => {
    const movies = this.library.movies();
    const posters = movies.filter(({ posterId }) => posterId !== null).length;
    return countOf(movies.length, 'movie') + (posters ? ` and ${countOf(posters, 'poster')}` : '');
  });
  protected readonly lastBackup = computed(() => {
    const moment = this.log.lastBackup();
    return moment ? `Last backup: ${formatDate(calendarDateOf(moment))}` : 'No backup yet';
  });

  protected async download(): Promise<void> {
    await this.job
      .run(async (watch) => {
        this.files.set([]);
        this.files.set(await this.backups.saveFiles(watch));
        this.toasts.show(`Backed up ${this.contents()}.`);
      })
      .catch((error: unknown) => this.toasts.error(error));
  }
}
