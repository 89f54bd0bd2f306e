import { Routes } from '@angular/router';
import { libraryResolver } from '../../data/movie-resolvers';
import { ImportPage } from './import-page';

export default [
  { path: '', title: 'Import', component: ImportPage, resolve: { library: libraryResolver } },
] satisfies Routes;
