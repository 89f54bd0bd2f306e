import { Component, inject } from '@angular/core';
import { Router, RouterLink, RouterOutlet } from '@angular/router';
import { DynamicRoute, DynamicRoutes } from '@kit/dynamic-routes/dynamic-routes';

@Component({
  selector: 'app-roles-home',
  host: { class: 'stack' },
  template: '<h3>Home</h3><p>Open to everyone.</p>',
})
class HomePage {}

@Component({
  selector: 'app-roles-fallback',
  host: { class: 'stack' },
  template: '<h3>No such page</h3><p>For this account, nothing lives at that address.</p>',
})
class FallbackPage {}

export const routes: DynamicRoute[] = [
  { path: '', label: 'Home', component: HomePage },
  { path: 'drafts', label: 'Drafts', requires: 'writer', loadComponent: () => import('./drafts') },
  {
    path: 'billing',
    label: 'Billing',
    requires: 'accountant',
    loadComponent: () => import('./billing'),
  },
  { path: '**', component: FallbackPage },
];

@Component({
  selector: 'app-dynamic-routes-app',
  imports: [RouterLink, RouterOutlet],
  host: { class: 'stack' },
  template: `
    <div class="cluster" role="group" aria-label="Navigation">
      @for (link of dynamicRoutes.links(); track link.path) {
        <button type="button" class="button small" [routerLink]="link.path">
          {{ link.label }}
        </button>
      }
    </div>
    <router-outlet />
    <p class="hint">
      In the router’s table: <code>{{ table() }}</code>
    </p>
  `,
})
export class DemoApp {
  protected readonly dynamicRoutes = inject(DynamicRoutes);
  private readonly router = inject(Router);

  protected table(): string {
    return this.router.config.map(({ path }) => `/${path}`).join(' ');
  }
}
