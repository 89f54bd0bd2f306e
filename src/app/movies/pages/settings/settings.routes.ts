import { Routes } from '@angular/router';
import { libraryResolver } from '../../data/movie-resolvers';
import { SettingsPage } from './settings-page';

export default [
  { path: '', title: 'Settings', component: SettingsPage, resolve: { library: libraryResolver } },
] satisfies Routes;
