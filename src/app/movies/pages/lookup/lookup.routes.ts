import { inject } from '@angular/core';
import { Routes } from '@angular/router';
import { Outcomes } from '../../data/lookup/outcomes';
import { libraryResolver } from '../../data/movie-resolvers';
import { LookupPage } from './lookup-page';

export default [
  {
    path: '',
    title: 'Look up details',
    component: LookupPage,
    resolve: { library: libraryResolver, outcomes: () => inject(Outcomes).load() },
  },
] satisfies Routes;
