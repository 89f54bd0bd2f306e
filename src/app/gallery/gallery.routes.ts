import { Route, Routes } from '@angular/router';
import { TOUR } from './catalog/tour';

/** By slug. A demo with routes or guards of its own has `loadChildren`. */
const PAGES: Record<string, Route> = {
  animations: { loadChildren: () => import('./patterns/animations/animations.routes') },
  'binding-debugger': {
    loadComponent: () => import('./patterns/binding-debugger/binding-debugger-page'),
  },
  'byte-arrays': { loadComponent: () => import('./patterns/byte-arrays/byte-arrays-page') },
  'dynamic-routes': {
    loadComponent: () => import('./patterns/dynamic-routes/dynamic-routes-page'),
  },
  'file-input': { loadComponent: () => import('./patterns/file-input/file-input-page') },
  'file-reader': { loadComponent: () => import('./patterns/file-reader/file-reader-page') },
  lifecycle: { loadComponent: () => import('./patterns/lifecycle/lifecycle-page') },
  'list-and-store': {
    loadComponent: () => import('./patterns/list-and-store/list-and-store-page'),
  },
  'multi-filter': { loadComponent: () => import('./patterns/multi-filter/multi-filter-page') },
  'observable-objects': {
    loadComponent: () => import('./patterns/observable-objects/observable-objects-page'),
  },
  policies: { loadComponent: () => import('./patterns/policies/policies-page') },
  'pristine-forms': {
    loadChildren: () => import('./patterns/pristine-forms/pristine-forms.routes'),
  },
  promises: { loadComponent: () => import('./patterns/promises/promises-page') },
  resolvers: { loadComponent: () => import('./patterns/resolvers/resolvers-page') },
  'rich-models': { loadComponent: () => import('./patterns/rich-models/rich-models-page') },
  'small-classes': { loadComponent: () => import('./patterns/small-classes/small-classes-page') },
};

export default [
  {
    path: '',
    pathMatch: 'full',
    title: 'Patterns',
    loadComponent: () => import('./catalog/pattern-index'),
  },
  ...TOUR.map(({ slug, title }) => ({ path: slug, title, ...PAGES[slug] })),
  {
    path: ':slug',
    title: 'No such pattern',
    loadComponent: () => import('./catalog/unknown-pattern'),
  },
] satisfies Routes;
