import { DynamicRoute } from '../kit/dynamic-routes/dynamic-routes';
import { protectFolder, returnWhenAllowed } from '../kit/policies/policy-guards';
import { failureRoute } from '../kit/resolvers/navigation-failure';
import { PolicyName } from '../library/profiles/policies';
import { FailurePage } from './failure-page';

/** One lazy route for each folder of `pages`, in the order of the navigation. */
const PAGES: (DynamicRoute & { path: string; label: string; requires?: PolicyName })[] = [
  {
    path: 'movies',
    label: 'Movies',
    requires: 'browse',
    loadChildren: () => import('../pages/movies/movies.routes'),
  },
  {
    path: 'stats',
    label: 'Statistics',
    requires: 'browse',
    loadChildren: () => import('../pages/stats/stats.routes'),
  },
  {
    path: 'import',
    label: 'Import',
    requires: 'import',
    loadChildren: () => import('../pages/import/import.routes'),
  },
  {
    path: 'export',
    label: 'Export',
    requires: 'export',
    loadChildren: () => import('../pages/export/export.routes'),
  },
  {
    path: 'patterns',
    label: 'Patterns',
    loadChildren: () => import('../pages/patterns/patterns.routes'),
  },
  {
    path: 'settings',
    label: 'Settings',
    requires: 'settings',
    loadChildren: () => import('../pages/settings/settings.routes'),
  },
];

export const routes: DynamicRoute[] = [
  { path: '', pathMatch: 'full', redirectTo: 'movies' },
  ...PAGES,
  {
    path: 'denied',
    title: 'Switch profile',
    canMatch: [returnWhenAllowed],
    loadComponent: () => import('./denied-page'),
  },
  { ...failureRoute(FailurePage), title: 'Could not open the page' },
  {
    path: '**',
    title: 'Page not found',
    // A page that is not granted is not in the router's table, so its whole folder ends up here.
    canMatch: PAGES.flatMap(({ path, requires }) =>
      requires ? protectFolder(path, requires) : [],
    ),
    loadComponent: () => import('./not-found-page'),
  },
];
