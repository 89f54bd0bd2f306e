import { Routes } from '@angular/router';
import { libraryResolver } from '../../data/movie-resolvers';
import { ListPage } from './list-page';
import { ListsPage } from './lists-page';

const resolve = { library: libraryResolver };

export default [
  { path: '', title: 'Lists', component: ListsPage, resolve },
  { path: ':name', title: ({ params }) => params['name'] as string, component: ListPage, resolve },
] satisfies Routes;
