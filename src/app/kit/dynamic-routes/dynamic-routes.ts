import { Location } from '@angular/common';
import {
  computed,
  effect,
  EnvironmentProviders,
  inject,
  InjectionToken,
  makeEnvironmentProviders,
  provideAppInitializer,
  Service,
  untracked,
} from '@angular/core';
import { Route, Router } from '@angular/router';

/** A route that may need a role, and may have a link. */
export interface DynamicRoute extends Route {
  /** The role or policy that the user needs. Without it, the route is open to all. */
  readonly requires?: string;
  /** Puts the route in the navigation, under this name. */
  readonly label?: string;
}

/** The source of the user's roles. */
export interface RouteGrants {
  /** Fetches the user's roles. Start-up waits for it and fails with it, so catch inside. */
  load(): Promise<unknown>;
  /** Reads the user's roles from a signal. */
  grants(requirement: string): boolean;
}

const ROUTE_GRANTS = new InjectionToken<RouteGrants>('ROUTE_GRANTS');

/** Goes beside `provideRouter`, which lists every route. `grants` runs in an injection context. */
export function provideDynamicRoutes(grants: () => RouteGrants): EnvironmentProviders {
  return makeEnvironmentProviders([
    DynamicRoutes,
    { provide: ROUTE_GRANTS, useFactory: grants },
    provideAppInitializer(async () => {
      const routes = inject(DynamicRoutes);
      await inject(ROUTE_GRANTS).load();
      await routes.rebuild();
    }),
  ]);
}

/** Keeps the router's table, and the navigation, to the routes that the user is granted. */
@Service({ autoProvided: false })
export class DynamicRoutes {
  private readonly router = inject(Router);
  private readonly location = inject(Location);
  private readonly user = inject(ROUTE_GRANTS);
  private readonly all: readonly DynamicRoute[] = this.router.config;
  private readonly granted = computed(() =>
    this.all.filter(({ requires }) => requires === undefined || this.user.grants(requires)),
  );
  private outcome = Promise.resolve(true);

  /** The `label` and `path` of each granted route that has a label. */
  readonly links = computed(() =>
    this.granted().flatMap(({ label, path }) => (label ? [{ label, path: `/${path}` }] : [])),
  );

  constructor() {
    effect(() => {
      this.granted();
      untracked(() => void this.rebuild());
    });
  }

  /**
   * Happens by itself when the roles change. Call it to learn the outcome, which is false if the
   * user is still on a page they have lost, because its `canDeactivate` guard refused.
   */
  rebuild(): Promise<boolean> {
    if (this.router.config !== this.granted()) {
      // `resetConfig` would copy each route, and the router remakes a page whose route is new.
      this.router.config = this.granted();
      this.outcome = this.matchAgain();
    }
    return this.outcome;
  }

  private async matchAgain(): Promise<boolean> {
    const pending = this.router.currentNavigation();
    if (!pending && !this.router.navigated) return true;
    const arrived = await this.router.navigateByUrl(
      pending?.initialUrl ?? this.location.path(true),
      { ...(pending?.extras ?? { replaceUrl: true }), onSameUrlNavigation: 'reload' },
    );
    // A navigation also gives false when a newer one takes its place.
    return arrived || this.router.currentNavigation() !== null;
  }
}
