import { Routes } from '@angular/router';
import { libraryResolver } from '../../library/movie-resolvers';
import { MovieListPage } from './list/movie-list-page';

export default [
  // The home page comes with this chunk. A lazy one would add a round trip to every first visit.
  { path: '', title: 'Movies', component: MovieListPage, resolve: { library: libraryResolver } },
] satisfies Routes;
