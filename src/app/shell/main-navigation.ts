import { Component, computed, inject } from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import { DynamicRoutes } from '../kit/dynamic-routes/dynamic-routes';
import { LastView } from '../movies/view-state/last-view';

const TAKES_FILTER = ['/movies', '/diary', '/stats', '/watch', '/export'];

/** The pages in the bar: always, or in a wide window only. Every other page is under "More". */
const PLACES: Readonly<Partial<Record<string, 'bar' | 'wide'>>> = {
  '/movies': 'bar',
  '/diary': 'bar',
  '/lists': 'bar',
  '/stats': 'bar',
  '/import': 'wide',
  '/export': 'wide',
  '/patterns': 'wide',
  '/settings': 'wide',
};

/** A link to each page that the profile may open. CSS shows one of a wide page's two links. */
@Component({
  selector: 'app-main-navigation',
  imports: [RouterLink],
  templateUrl: './main-navigation.html',
  styleUrl: './main-navigation.css',
})
export class MainNavigation {
  private readonly router = inject(Router);
  private readonly routes = inject(DynamicRoutes);
  private readonly lastView = inject(LastView);

  private readonly links = computed(() => {
    const url = this.router.lastSuccessfulNavigation()?.finalUrl?.toString() ?? '';
    const [section] = /^\/[\w-]*/.exec(url) ?? [];
    return this.routes.links().map((link) => ({
      ...link,
      place: PLACES[link.path] ?? 'more',
      query: TAKES_FILTER.includes(link.path) ? this.lastView.params() : null,
      current: link.path === section ? 'page' : null,
    }));
  });

  protected readonly inBar = computed(() => this.links().filter(({ place }) => place !== 'more'));
  protected readonly inMenu = computed(() => this.links().filter(({ place }) => place !== 'bar'));
}
