import { Routes } from '@angular/router';
import { libraryResolver } from '../../data/movie-resolvers';
import { SyncPage } from './sync-page';

export default [
  { path: '', title: 'Sync', component: SyncPage, resolve: { library: libraryResolver } },
] satisfies Routes;
