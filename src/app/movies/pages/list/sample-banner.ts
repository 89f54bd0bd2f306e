import { Component, inject, output } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Allowed } from '@kit/policies/allowed';
import { Library } from '../../data/library';
import { Dialogs } from '@ui/messages/dialogs';
import { Toasts } from '@ui/messages/toasts';

/** Says that the sample is a sample, and points a first-time visitor to the gallery. */
@Component({
  selector: 'app-sample-banner',
  imports: [Allowed, RouterLink],
  template: `
    <p>
      This is a sample library. Curious how it is built?
      <a routerLink="/patterns">Tour the Angular patterns</a>.
    </p>
    <button *appAllowed="'delete'" type="button" class="button small" (click)="startEmpty()">
      Start empty
    </button>
  `,
  styles: `
    :host {
      display: flex;
      align-items: center;
      justify-content: space-between;
      gap: 0.75rem;
      padding: 0.4rem 0.5rem 0.4rem 1rem;
      font-size: 0.875rem;
    }
    button {
      flex: none;
    }
  `,
  host: { class: 'notice' },
})
export class SampleBanner {
  /** The banner is about to go, so the focus needs a new place. */
  readonly leaving = output();

  private readonly library = inject(Library);
  private readonly dialogs = inject(Dialogs);
  private readonly toasts = inject(Toasts);

  protected async startEmpty(): Promise<void> {
    const answer = this.library.sampleState() === 'edited' ? await this.askAboutEdits() : 'remove';
    if (!answer) return;
    this.leaving.emit();
    try {
      this.toasts.undoable(
        'Removed the sample.',
        await this.library.removeSample(answer === 'keep'),
      );
    } catch (error) {
      this.toasts.error(error);
    }
  }

  private askAboutEdits(): Promise<'keep' | 'remove' | null> {
    return this.dialogs.choose({
      title: 'Keep the movies that you changed?',
      text: 'Some movies of the sample now hold what you rated, edited or imported. Movies that were never in the sample stay either way.',
      choices: [
        { value: 'remove', label: 'Remove them too', tone: 'danger' },
        { value: 'keep', label: 'Keep them', tone: 'primary' },
      ],
    });
  }
}
