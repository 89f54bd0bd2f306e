import { Routes } from '@angular/router';
import { TOUR } from './tour';

export default [
  {
    path: '',
    pathMatch: 'full',
    title: 'Patterns',
    loadComponent: () => import('./pattern-index'),
  },
  ...TOUR.map(({ slug, title, route }) => ({ path: slug, title, ...route })),
  { path: ':slug', title: 'No such pattern', loadComponent: () => import('./unknown-pattern') },
] satisfies Routes;
