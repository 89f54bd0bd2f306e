import { Routes } from '@angular/router';
import { libraryResolver } from '../../data/movie-resolvers';
import { DiaryPage } from './diary-page';

export default [
  { path: '', title: 'Diary', component: DiaryPage, resolve: { library: libraryResolver } },
] satisfies Routes;
