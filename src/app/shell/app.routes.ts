import { Routes } from '@angular/router';

/** One lazy line for each folder of `pages`, in the order of the navigation. */
export const routes: Routes = [
  { path: '', pathMatch: 'full', redirectTo: 'movies' },
  { path: 'movies', loadChildren: () => import('../pages/movies/movies.routes') },
  { path: 'patterns', loadChildren: () => import('../pages/patterns/patterns.routes') },
];
