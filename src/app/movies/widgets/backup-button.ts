import { booleanAttribute, Component, inject, input } from '@angular/core';
import { Job } from '@ui/job';
import { JobProgress } from '@ui/job-progress';
import { Toasts } from '@ui/messages/toasts';
import { Backups } from '../data/backups';

/** Downloads a backup, with progress and Cancel if that takes a while. Its content is its label. */
@Component({
  selector: 'app-backup-button',
  imports: [JobProgress],
  host: { class: 'cluster' },
  template: `
    <button
      type="button"
      class="button"
      [class.small]="small()"
      [attr.aria-disabled]="job.isRunning()"
      (click)="download()"
    >
      <ng-content />
    </button>
    <app-job-progress label="Making the backup" [job]="job" />
  `,
})
export class BackupButton {
  readonly small = input(false, { transform: booleanAttribute });

  private readonly backups = inject(Backups);
  private readonly toasts = inject(Toasts);

  protected readonly job = new Job();

  protected async download(): Promise<void> {
    try {
      await this.job.run((watch) => this.backups.download(watch));
    } catch (error) {
      this.toasts.error(error);
    }
  }
}
