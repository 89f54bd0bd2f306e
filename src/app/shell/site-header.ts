import { Location } from '@angular/common';
import { Component, computed, inject, output } from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import { PatternSwitch } from '../gallery/overlay/pattern-switch';
import { Allowed } from '../kit/policies/allowed';
import { ViewingLog } from '../movies/widgets/log/viewing-log';
import { Profiles } from '../profiles/profiles';
import { MainNavigation } from './main-navigation';
import { ProfileChoices } from './profile-choices';

@Component({
  selector: 'app-site-header',
  imports: [Allowed, MainNavigation, PatternSwitch, ProfileChoices, RouterLink],
  templateUrl: './site-header.html',
  styleUrl: './site-header.css',
})
export class SiteHeader {
  readonly skip = output();

  private readonly location = inject(Location);
  private readonly router = inject(Router);

  protected readonly log = inject(ViewingLog);
  protected readonly profiles = inject(Profiles);

  /** For a prerendered page without the app. A bare fragment is relative to <base>, and leaves it. */
  protected readonly skipTarget = computed(() => {
    this.router.lastSuccessfulNavigation();
    return `${this.location.prepareExternalUrl(this.router.url.split('#')[0])}#main`;
  });

  protected skipToPage(event: Event): void {
    event.preventDefault();
    this.skip.emit();
  }
}
