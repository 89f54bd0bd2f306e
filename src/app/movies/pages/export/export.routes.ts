import { Routes } from '@angular/router';
import { libraryResolver } from '../../data/movie-resolvers';
import ExportPage from './export-page';

export default [
  { path: '', title: 'Export', component: ExportPage, resolve: { library: libraryResolver } },
] satisfies Routes;
