import { Component, inject, output, signal } from '@angular/core';
import { Profiles } from '../profiles/profiles';

@Component({
  selector: 'app-profiles-notice',
  template: `
    @if (profiles.failure(); as cause) {
      <div class="notice error cluster" role="alert">
        <p>
          <b>The profiles could not be loaded.</b> {{ cause }} You can browse your library, but not
          change it.
        </p>
        <button type="button" class="button small" (click)="retry()">
          {{ retrying() ? 'Retrying…' : 'Retry' }}
        </button>
      </div>
    }
  `,
  styles: `
    .notice {
      justify-content: space-between;
      padding-inline: var(--gutter);
      border-radius: 0;
    }
  `,
})
export class ProfilesNotice {
  /** The notice is going, and its button with it. */
  readonly leaving = output();

  protected readonly profiles = inject(Profiles);
  protected readonly retrying = signal(false);

  protected async retry(): Promise<void> {
    if (this.retrying()) return;
    this.retrying.set(true);
    await this.profiles.load();
    this.retrying.set(false);
    if (!this.profiles.failure()) this.leaving.emit();
  }
}
