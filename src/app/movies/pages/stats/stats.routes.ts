import { Routes } from '@angular/router';
import { libraryResolver } from '../../data/movie-resolvers';
import StatsPage from './stats-page';

export default [
  { path: '', title: 'Statistics', component: StatsPage, resolve: { library: libraryResolver } },
] satisfies Routes;
