import { Component, computed, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { ViewEnter } from '../kit/animations/view-enter';
import { Authorizer } from '../kit/policies/authorizer';
import { PolicyName } from '../profiles/policies';
import { Profiles } from '../profiles/profiles';
import { ProfileChoices } from './profile-choices';

const DEEDS: Record<PolicyName, string> = {
  browse: 'browse the library',
  edit: 'add or edit movies',
  export: 'export the library',
  delete: 'delete movies',
  import: 'import movies',
  settings: 'open the settings',
};

/** Explains a refusal. Its route's guard leads back as soon as the profile in use is allowed. */
@Component({
  selector: 'app-denied-page',
  imports: [ProfileChoices, RouterLink],
  hostDirectives: [ViewEnter],
  template: `
    <div class="empty-state">
      @if (profiles.current(); as profile) {
        <h1>{{ profile.name }} cannot {{ deed() }}</h1>
        <p class="lede">Switch profile, and you will go on to the page you asked for.</p>
        <app-profile-choices prefix="Switch to" [offered]="allowed()" />
      } @else {
        <h1>You need a profile to {{ deed() }}</h1>
        <p class="lede">
          Choose Retry above. Once the profiles have loaded, you will go on to the page you asked
          for.
        </p>
      }
      <a routerLink="/movies">Back to the movies</a>
    </div>
  `,
  styles: `
    app-profile-choices {
      max-width: 24rem;
      margin-block: 0.5rem;
    }
  `,
})
export default class DeniedPage {
  readonly policy = input.required({
    transform: (value: PolicyName | PolicyName[]) => (Array.isArray(value) ? value[0] : value),
  });

  protected readonly profiles = inject(Profiles);
  private readonly authorizer = inject(Authorizer);

  protected readonly deed = computed(() => DEEDS[this.policy()]);
  protected readonly allowed = computed(() =>
    this.profiles.all().filter((profile) => this.authorizer.allows(this.policy(), profile)),
  );
}
