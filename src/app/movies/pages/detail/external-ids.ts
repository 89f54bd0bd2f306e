import { ID_SOURCES, IdSource } from '../../domain/movie-parts';
import { Movie } from '../../domain/movie';
import { SITE_NAMES } from '../../widgets/site-names';

export interface ExternalId {
  readonly site: string;
  readonly id: string;
  /** Null unless the id has the shape that its site uses. */
  readonly url: string | null;
}

function urlOf(source: IdSource, id: string, { kind }: Movie): string | null {
  if (source === 'imdb' && /^tt\d+$/.test(id)) return `https://www.imdb.com/title/${id}/`;
  if (source === 'letterboxd' && /^https:\/\/(boxd\.it|letterboxd\.com)\/[\w/-]+$/.test(id))
    return id;
  if (source === 'wikidata')
    return /^Q\d+$/.test(id) ? `https://www.wikidata.org/wiki/${id}` : null;
  if (!/^\d+$/.test(id)) return null;
  if (source === 'movielens') return `https://movielens.org/movies/${id}`;
  // TMDB numbers its movies and its series apart, and an episode has no page by number.
  if (source !== 'tmdb' || kind === 'episode' || kind === 'other') return null;
  return `https://www.themoviedb.org/${kind === 'series' ? 'tv' : 'movie'}/${id}`;
}

export function externalIdsOf(movie: Movie): ExternalId[] {
  return ID_SOURCES.flatMap((source) => {
    const id = movie.ids[source];
    return id ? [{ site: SITE_NAMES[source], id, url: urlOf(source, id, movie) }] : [];
  });
}
