import { Component, inject, input, output } from '@angular/core';
import { DynamicRoutes } from '../kit/dynamic-routes/dynamic-routes';
import { Toasts } from '../ui/messages/toasts';
import { Profile } from '../profiles/claims-document';
import { Profiles } from '../profiles/profiles';

/** A button for each profile, which switches to it. */
@Component({
  selector: 'app-profile-choices',
  template: `
    @for (profile of offered(); track profile.id) {
      <button
        type="button"
        class="button"
        [attr.aria-pressed]="profile === profiles.current()"
        (click)="switchTo(profile)"
      >
        {{ prefix() }} {{ profile.name }} <span class="hint">{{ profile.summary }}</span>
      </button>
    }
    <p class="hint">
      Profiles prevent accidents when you hand this device to someone. They are not security: anyone
      can switch.
    </p>
  `,
  styles: `
    :host {
      display: grid;
      gap: 0.5rem;
    }

    .button {
      display: grid;
      justify-content: start;
      gap: 0.2rem;
      padding: 0.7rem 0.9rem;
      text-align: start;
    }

    .hint {
      font-weight: 400;
    }

    p {
      margin-top: 0.25rem;
    }
  `,
})
export class ProfileChoices {
  readonly offered = input.required<readonly Profile[]>();
  readonly prefix = input('');
  readonly chosen = output();

  protected readonly profiles = inject(Profiles);
  private readonly routes = inject(DynamicRoutes);
  private readonly toasts = inject(Toasts);

  protected async switchTo(profile: Profile): Promise<void> {
    const previous = this.profiles.current();
    this.chosen.emit();
    if (!previous || profile === previous) return;

    // An Undo on offer belongs to whoever had the device before.
    this.toasts.clear();
    this.profiles.switchTo(profile.id);
    // Whoever chooses to stay on an unsaved form keeps the profile that may save it.
    if (!(await this.routes.rebuild())) this.profiles.switchTo(previous.id);
  }
}
