import { DynamicRoute } from '../kit/dynamic-routes/dynamic-routes';
import { protectFolder, returnWhenAllowed } from '../kit/policies/policy-guards';
import { failureRoute } from '../kit/resolvers/navigation-failure';
import { PolicyName } from '../profiles/policies';
import { FailurePage } from './failure-page';

/** The lazy routes, in the order of the navigation. A new one goes under “More” by itself. */
const PAGES: (DynamicRoute & { path: string; label: string; requires?: PolicyName })[] = [
  {
    path: 'movies',
    label: 'Movies',
    requires: 'browse',
    loadChildren: () => import('../movies/pages/movies.routes'),
  },
  {
    path: 'diary',
    label: 'Diary',
    requires: 'browse',
    loadChildren: () => import('../movies/pages/diary/diary.routes'),
  },
  {
    path: 'lists',
    label: 'Lists',
    requires: 'browse',
    loadChildren: () => import('../movies/pages/lists/lists.routes'),
  },
  {
    path: 'stats',
    label: 'Statistics',
    requires: 'browse',
    loadChildren: () => import('../movies/pages/stats/stats.routes'),
  },
  {
    path: 'watch',
    label: 'What to watch',
    requires: 'browse',
    loadChildren: () => import('../movies/pages/watch/watch.routes'),
  },
  {
    path: 'import',
    label: 'Import',
    requires: 'import',
    loadChildren: () => import('../movies/pages/import/import.routes'),
  },
  {
    path: 'lookup',
    label: 'Look up',
    requires: 'edit',
    loadChildren: () => import('../movies/pages/lookup/lookup.routes'),
  },
  {
    path: 'export',
    label: 'Export',
    requires: 'export',
    loadChildren: () => import('../movies/pages/export/export.routes'),
  },
  {
    path: 'duplicates',
    label: 'Duplicates',
    requires: 'delete',
    loadChildren: () => import('../movies/pages/duplicates/duplicates.routes'),
  },
  {
    path: 'patterns',
    label: 'Patterns',
    loadChildren: () => import('../gallery/gallery.routes'),
  },
  {
    path: 'settings',
    label: 'Settings',
    requires: 'settings',
    loadChildren: () => import('../movies/pages/settings/settings.routes'),
  },
  {
    path: 'sync',
    label: 'Sync',
    requires: 'settings',
    loadChildren: () => import('../movies/pages/sync/sync.routes'),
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
