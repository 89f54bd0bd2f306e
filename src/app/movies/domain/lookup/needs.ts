import { MovieRecord } from '../movie';

/** True without a genre, a director or a length. */
export function lacksFacts({ genres, directors, length }: MovieRecord): boolean {
  return !genres?.length || !directors?.length || typeof length !== 'number';
}

export function lacksDetails(movie: MovieRecord): boolean {
  const { posterId, posterUrl, released, countries, languages, cast } = movie;
  const hasTheRest = released && countries?.length && languages?.length && cast?.length;
  return lacksFacts(movie) || !(posterId ?? posterUrl) || !hasTheRest;
}
