import { IdSource } from '../domain/movie-parts';

export const SITE_NAMES: Readonly<Record<IdSource, string>> = {
  imdb: 'IMDb',
  tmdb: 'TMDB',
  letterboxd: 'Letterboxd',
  trakt: 'Trakt',
  movielens: 'MovieLens',
  wikidata: 'Wikidata',
};
