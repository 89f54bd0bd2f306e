import { fold } from '@kit/multi-filter/text/fold';
import { idKey } from '../merge/site-ids';
import { Movie } from '../movie';
import { ID_SOURCES, IdSource } from '../movie-parts';

/** What two movies have in common. */
export type Clue =
  | { readonly on: 'id'; readonly site: IdSource }
  | { readonly on: 'title' | 'otherTitle' | 'credits' };

/** The one way in which they differ, as two sites may for one movie. */
export type Doubt = 'year' | 'noYear' | 'kind';

/** A feature runs longer than this many minutes, and a short does not. */
export const FEATURE_LENGTH = 50;

export function siteIdOf({ ids, kind }: Movie, site: IdSource): string | undefined {
  const id = ids[site];
  return id ? idKey(site, id, kind) : undefined;
}

function haveOtherIds(a: Movie, b: Movie): boolean {
  return ID_SOURCES.some((site) => {
    const [one, other] = [a.ids[site], b.ids[site]];
    if (!one || !other || siteIdOf(a, site) === siteIdOf(b, site)) return false;
    // Letterboxd has a short and a long address for each movie.
    return site !== 'letterboxd' || one.includes('boxd.it') === other.includes('boxd.it');
  });
}

/** Sites order, shorten and spell names in their own ways, so one word in common will do. */
function haveOtherDirectors(a: Movie, b: Movie): boolean {
  const [ones, others] = [a, b].map(
    ({ directors }): string[] => fold(directors.join(' ')).match(/[a-z]{2,}/g) ?? [],
  );
  return ones.length > 0 && others.length > 0 && !ones.some((word) => others.includes(word));
}

/** A director's cut may be half as long again. */
function haveOtherLengths({ length: a }: Movie, { length: b }: Movie): boolean {
  return !!a && !!b && Math.max(a, b) > 1.5 * Math.min(a, b) + 5;
}

/** A source without kinds, such as Letterboxd, makes everything a movie. */
function mayBeKindless(movie: Movie, other: Movie): boolean {
  if (movie.kind === 'other') return true;
  return (
    movie.kind === 'movie' && (other.kind !== 'short' || (movie.length ?? 0) <= FEATURE_LENGTH)
  );
}

/** The doubt about two movies that share a name. Null for none, and 'distinct' if they are two. */
export function doubtAbout(a: Movie, b: Movie): Doubt | 'distinct' | null {
  const years = a.released && b.released ? Math.abs(a.released - b.released) : null;
  if (years !== null && years > 1) return 'distinct';
  // Every series has a "Pilot".
  if (a.kind === 'episode' && b.kind === 'episode') return 'distinct';
  if (haveOtherIds(a, b) || haveOtherDirectors(a, b)) return 'distinct';
  // A series may be given the length of one episode, or of all.
  if (a.kind !== 'series' && b.kind !== 'series' && haveOtherLengths(a, b)) return 'distinct';
  if (a.kind !== b.kind) {
    // With another year too, it is more likely a short and the feature that was made of it.
    return years === 0 && (mayBeKindless(a, b) || mayBeKindless(b, a)) ? 'kind' : 'distinct';
  }
  if (years === null) return a.released || b.released ? 'noYear' : null;
  return years ? 'year' : null;
}
