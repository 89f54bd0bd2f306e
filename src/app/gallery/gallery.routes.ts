import { Route, Routes } from '@angular/router';
import { TOUR } from './catalog/tour';
import { GalleryLayout } from './frame/gallery-layout';
import { ANGULARJS_PAGE, INDEX_PAGE } from './frame/pattern';
import { loadOldNames, loadReference } from './reference/load-generated';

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

// Prerendering writes each route's `description` into the head of its page.
const children: Routes = [
  {
    path: '',
    pathMatch: 'full',
    title: INDEX_PAGE.title,
    data: { description: INDEX_PAGE.description },
    loadComponent: () => import('./catalog/pattern-index'),
  },
  {
    path: ANGULARJS_PAGE.slug,
    title: ANGULARJS_PAGE.title,
    data: { description: ANGULARJS_PAGE.description },
    resolve: { oldNames: loadOldNames },
    loadComponent: () => import('./catalog/from-angularjs'),
  },
  ...TOUR.map(({ slug, title, summary, was }) => ({
    path: slug,
    title,
    data: { description: `${summary} An Angular pattern with a live demo. Was ${was}.` },
    resolve: { reference: () => loadReference(slug) },
    ...PAGES[slug],
  })),
  {
    path: ':slug',
    title: 'No such pattern',
    loadComponent: () => import('./catalog/unknown-pattern'),
  },
];

export default [{ path: '', component: GalleryLayout, children }] satisfies Routes;
