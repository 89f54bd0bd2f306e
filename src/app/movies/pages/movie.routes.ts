import { ResolveFn, Routes } from '@angular/router';
import { Movie } from '../domain/movie';
import { requirePolicy } from '../../kit/policies/policy-guards';
import { unsavedChangesGuard } from '../../kit/pristine-forms/unsaved-changes';
import { libraryResolver, movieResolver, onceOpen } from '../data/movie-resolvers';

function titleAfter(prefix: string): ResolveFn<string> {
  return onceOpen((library, id) => {
    const movie = library.get(id);
    return movie ? prefix + movie.title : 'Movie not found';
  });
}

const form = {
  canMatch: [requirePolicy('edit')],
  canDeactivate: [unsavedChangesGuard],
  loadComponent: () => import('./edit/edit-movie-page').then((file) => file.EditMoviePage),
};

/** The pages of a single movie, below `/movies`. */
export const MOVIE_ROUTES: Routes = [
  {
    ...form,
    path: 'new',
    title: 'Add a movie',
    resolve: { library: libraryResolver, movie: () => new Movie() },
  },
  { ...form, path: ':id/edit', title: titleAfter('Edit '), resolve: { movie: movieResolver } },
  {
    path: ':id',
    title: titleAfter(''),
    resolve: { movie: movieResolver },
    canDeactivate: [unsavedChangesGuard],
    loadComponent: () => import('./detail/movie-page').then((file) => file.MoviePage),
  },
];
