import { Component, inject, output } from '@angular/core';
import { RouterLink } from '@angular/router';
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

  protected readonly log = inject(ViewingLog);
  protected readonly profiles = inject(Profiles);

  protected skipToPage(event: Event): void {
    // A bare fragment is relative to <base>, so following it would leave the page.
    event.preventDefault();
    this.skip.emit();
  }
}
