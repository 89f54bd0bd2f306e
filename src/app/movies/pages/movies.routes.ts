import { Routes } from '@angular/router';
import { firstScreenResolver } from './list/first-screen-resolver';
import { MovieListPage } from './list/movie-list-page';
import { MOVIE_ROUTES } from './movie.routes';

export default [
  // The home page comes with this chunk. A lazy one would add a round trip to every first visit.
  {
    path: '',
    title: 'Movies',
    component: MovieListPage,
    resolve: { firstScreen: firstScreenResolver },
  },
  ...MOVIE_ROUTES,
] satisfies Routes;
