import { Component, inject, Injector, signal } from '@angular/core';
import { Backups } from '../../data/backups';
import { FolderBackups } from '../../data/folder-backups/folder-backups';
import { LastImport } from '../../data/last-import';
import { LastView } from '../../view-state/last-view';
import { Library } from '../../data/library';
import { SYNC_MODE } from '../../data/sync-mode';
import { Job } from '@ui/job';
import { JobProgress } from '@ui/job-progress';
import { LookupDatabase } from '../../data/lookup/lookup-database';
import { Dialogs } from '@ui/messages/dialogs';
import { Toasts } from '@ui/messages/toasts';
import { Preferences } from '@platform/preferences';

@Component({
  selector: 'app-erase-setting',
  imports: [JobProgress],
  host: { class: 'stack' },
  template: `
    <p>
      Remove every movie, poster, saved filter and setting from this browser. You are offered a
      backup first. Automatic backups stop, and their files stay.
    </p>
    <p>
      <button type="button" class="button danger" [attr.aria-disabled]="busy()" (click)="erase()">
        Erase everything…
      </button>
    </p>
    <app-job-progress label="Making the backup" [job]="backup" />
  `,
})
export class EraseSetting {
  private readonly library = inject(Library);
  private readonly backups = inject(Backups);
  private readonly folder = inject(FolderBackups);
  private readonly preferences = inject(Preferences);
  private readonly lastView = inject(LastView);
  private readonly lastImport = inject(LastImport);
  private readonly lookupDatabase = inject(LookupDatabase);
  private readonly dialogs = inject(Dialogs);
  private readonly toasts = inject(Toasts);
  private readonly syncMode = inject(SYNC_MODE);
  private readonly injector = inject(Injector);

  protected readonly backup = new Job();
  protected readonly busy = signal(false);

  protected async erase(): Promise<void> {
    if (this.busy()) return;
    this.busy.set(true);
    try {
      if (!(await this.isConfirmed())) return;
      await this.forgetSync();
      await this.library.erase();
      await this.folder.turnOff();
      this.preferences.clear();
      this.lastView.params.set({});
      // An Undo that is still on offer would bring movies back.
      this.toasts.clear();
      this.lastImport.current.set(null);
      await this.lookupDatabase.clear();
      this.toasts.show('Everything was erased.');
    } catch (error) {
      this.toasts.error(error);
    } finally {
      this.busy.set(false);
    }
  }

  private async forgetSync(): Promise<void> {
    if (this.syncMode() === 'unused') return;
    const { Sync } = await import('../../data/sync/sync');
    await this.injector.get(Sync).erase();
  }

  private async isConfirmed(): Promise<boolean> {
    const answer = await this.dialogs.choose({
      title: 'Erase everything?',
      text:
        this.syncMode() === 'on'
          ? 'This browser is emptied, and stops syncing. Your server and your other devices keep what was synced.'
          : 'This cannot be undone. Only a backup can bring your movies and posters back.',
      choices: [
        { value: 'cancel', label: 'Cancel' },
        { value: 'erase', label: 'Erase without a backup', tone: 'danger' },
        { value: 'backup', label: 'Back up first', tone: 'primary' },
      ],
    });
    if (answer !== 'backup') return answer === 'erase';

    if (!(await this.backup.run((watch) => this.backups.download(watch)))) return false;
    // A page cannot tell whether a download was saved, so the user has to say.
    const afterBackup = await this.dialogs.choose({
      title: 'Do you have the backup?',
      text: 'Check that the file is among your downloads before you erase.',
      choices: [
        { value: 'cancel', label: 'Cancel' },
        { value: 'erase', label: 'Erase everything', tone: 'danger' },
      ],
    });
    return afterBackup === 'erase';
  }
}
