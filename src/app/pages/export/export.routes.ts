import { Routes } from '@angular/router';
import { libraryResolver } from '../../library/movie-resolvers';
import ExportPage from './export-page';

export default [
  { path: '', title: 'Export', component: ExportPage, resolve: { library: libraryResolver } },
] satisfies Routes;
