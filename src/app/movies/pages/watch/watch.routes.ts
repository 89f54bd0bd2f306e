import { Routes } from '@angular/router';
import { libraryResolver } from '../../data/movie-resolvers';
import { WatchPage } from './watch-page';

export default [
  { path: '', title: 'What to watch', component: WatchPage, resolve: { library: libraryResolver } },
] satisfies Routes;
