import { Routes } from '@angular/router';
import { libraryResolver } from '../../data/movie-resolvers';
import { DuplicatesPage } from './duplicates-page';

export default [
  {
    path: '',
    title: 'Duplicates',
    component: DuplicatesPage,
    resolve: { library: libraryResolver },
  },
] satisfies Routes;
