import { Component, inject, signal } from '@angular/core';
import { Backups } from '../../data/backups';
import { LastImport } from '../../data/last-import';
import { LastView } from '../../view-state/last-view';
import { Library } from '../../data/library';
import { Dialogs } from '@ui/messages/dialogs';
import { Toasts } from '@ui/messages/toasts';
import { Preferences } from '@platform/preferences';

@Component({
  selector: 'app-erase-setting',
  host: { class: 'stack' },
  template: `
    <p>
      Remove every movie, poster, saved filter and setting from this browser. You are offered a
      backup first.
    </p>
    <p>
      <button type="button" class="button danger" [attr.aria-disabled]="busy()" (click)="erase()">
        Erase everything…
      </button>
    </p>
  `,
})
export class EraseSetting {
  private readonly library = inject(Library);
  private readonly backups = inject(Backups);
  private readonly preferences = inject(Preferences);
  private readonly lastView = inject(LastView);
  private readonly lastImport = inject(LastImport);
  private readonly dialogs = inject(Dialogs);
  private readonly toasts = inject(Toasts);

  protected readonly busy = signal(false);

  protected async erase(): Promise<void> {
    if (this.busy()) return;
    this.busy.set(true);
    try {
      if (!(await this.isConfirmed())) return;
      await this.library.erase();
      this.preferences.clear();
      this.lastView.params.set({});
      // An Undo that is still on offer would bring movies back.
      this.toasts.clear();
      this.lastImport.current.set(null);
      this.toasts.show('Everything was erased.');
    } catch (error) {
      this.toasts.error(error);
    } finally {
      this.busy.set(false);
    }
  }

  private async isConfirmed(): Promise<boolean> {
    const answer = await this.dialogs.choose({
      title: 'Erase everything?',
      text: 'This cannot be undone. Only a backup can bring your movies and posters back.',
      choices: [
        { value: 'cancel', label: 'Cancel' },
        { value: 'erase', label: 'Erase without a backup', tone: 'danger' },
        { value: 'backup', label: 'Back up first', tone: 'primary' },
      ],
    });
    if (answer !== 'backup') return answer === 'erase';

    await this.backups.download();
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
