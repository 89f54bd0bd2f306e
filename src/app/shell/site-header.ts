import { Component, computed, inject, output } from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import { DynamicRoutes } from '../kit/dynamic-routes/dynamic-routes';
import { LastView } from '../movies/view-state/last-view';
import { Profiles } from '../profiles/profiles';
import { ProfileChoices } from './profile-choices';

const TAKES_FILTER = ['/movies', '/stats', '/export'];

@Component({
  selector: 'app-site-header',
  imports: [ProfileChoices, RouterLink],
  templateUrl: './site-header.html',
  styleUrl: './site-header.css',
})
export class SiteHeader {
  readonly skip = output();

  private readonly router = inject(Router);
  private readonly routes = inject(DynamicRoutes);
  private readonly lastView = inject(LastView);

  protected readonly profiles = inject(Profiles);
  protected readonly links = computed(() =>
    this.routes.links().map((link) => ({
      ...link,
      query: TAKES_FILTER.includes(link.path) ? this.lastView.params() : null,
    })),
  );
  protected readonly section = computed(
    () => /^\/\w*/.exec(String(this.router.lastSuccessfulNavigation()?.finalUrl))?.[0],
  );

  protected skipToPage(event: Event): void {
    // A bare fragment is relative to <base>, so following it would leave the page.
    event.preventDefault();
    this.skip.emit();
  }
}
