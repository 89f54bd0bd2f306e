import { fold } from '@kit/multi-filter/text/fold';
import { MovieRecord } from '../movie';
import { Film, Found, pageOf, Wanted, wantedOf } from './film';
import { standingOf } from './provenance';
import { exactKey, looseKey } from './titles';

/** Why the user is asked. */
export type Doubt =
  'several' | 'year' | 'no-year' | 'title' | 'kind' | 'id' | 'director' | 'length';

export type Verdict =
  | { readonly state: 'matched'; readonly film: Film }
  | { readonly state: 'doubtful'; readonly doubt: Doubt; readonly candidates: readonly Film[] }
  | { readonly state: 'missed' };

export const MOST_CANDIDATES = 8;

type Dated = Pick<Film, 'years'>;

/** Sites differ by a year, and some give a later, regional release. */
export function isNear({ year }: Wanted, { years }: Dated): boolean {
  return year !== null && (Math.abs(years[0] - year) <= 1 || years.includes(year));
}

/** The namesakes that may be the movie, the likeliest first. */
export function shortlist<T extends Dated & Pick<Film, 'form'>>(
  wanted: Wanted,
  namesakes: readonly T[],
): T[] {
  const distanceOf = ({ years: [first], form }: T): number =>
    (form === wanted.form ? 0 : 1000) + (first ? Math.abs(first - (wanted.year ?? first)) : 500);
  return namesakes
    .filter((film) => wanted.year === null || !film.years.length || isNear(wanted, film))
    .sort((a, b) => distanceOf(a) - distanceOf(b))
    .slice(0, MOST_CANDIDATES);
}

export function goesBy({ titles }: Wanted, names: readonly string[], keyOf = exactKey): boolean {
  const keys = titles.map(keyOf);
  return names.some((name) => keys.includes(keyOf(name)));
}

/** True for a film, found by id, that needs no comparing with the movie's namesakes. */
export function isBorneOut(wanted: Wanted, film: Film): boolean {
  if (wanted.wikidata && film.source === 'wikidata') return true;
  if (goesBy(wanted, film.names, looseKey)) return true;
  // TMDB gives a series and an unrelated movie the same number, so its ids need more support.
  if (!wanted.imdb || wanted.imdb !== film.details.imdb) return false;
  return wanted.year === null || !film.years.length || isNear(wanted, film);
}

function hasOtherDirector({ directors = [] }: MovieRecord, { details }: Film): boolean {
  // One word in common is enough, as names are spelt and ordered in many ways.
  const wordsOf = (names: readonly string[]): string[] =>
    fold(names.join(' ')).match(/[a-z]{2,}/g) ?? [];
  const [own, theirs] = [wordsOf(directors), wordsOf(details.directors ?? [])];
  return own.length > 0 && theirs.length > 0 && !own.some((word) => theirs.includes(word));
}

/** Cuts differ, but not as a short and a feature do. */
function hasOtherLength({ length }: MovieRecord, { details }: Film): boolean {
  if (!length || !details.length) return false;
  return Math.max(length, details.length) > 2.5 * Math.min(length, details.length);
}

function doubtAbout(movie: MovieRecord, wanted: Wanted, film: Film): Doubt | null {
  if (film.form !== wanted.form) return 'kind';
  if (wanted.year === null) return 'no-year';
  if (film.years[0] !== wanted.year) return 'year';
  if (!goesBy(wanted, film.names)) return 'title';
  const differs = (site: 'imdb' | 'tmdb' | 'wikidata'): boolean =>
    Boolean(wanted[site] && film.details[site] && wanted[site] !== film.details[site]);
  if (differs('imdb') || differs('tmdb') || differs('wikidata')) return 'id';
  if (hasOtherDirector(movie, film)) return 'director';
  return hasOtherLength(movie, film) ? 'length' : null;
}

/** Accepts a film only where there is no room for doubt: wrong details are worse than none. */
export function decide(movie: MovieRecord, { byId, byTitle, isCut }: Found): Verdict {
  const wanted = wantedOf(movie);
  const [hit] = byId;
  if (byId.length === 1) {
    const wasSettled = standingOf(movie, hit.source) === 'looked-up';
    if (wasSettled || isBorneOut(wanted, hit)) return { state: 'matched', film: hit };
  }

  const namesakes = shortlist(
    wanted,
    byTitle.filter((film) => goesBy(wanted, film.names, looseKey)),
  );
  if (hit) {
    const others = namesakes.filter((film) => !byId.some((it) => pageOf(it) === pageOf(film)));
    // Under a title that no other film of the time has, the year is support enough.
    const isUnrivalled = byId.length === 1 && !others.some((film) => isNear(wanted, film));
    if (isUnrivalled && hit.years[0] === wanted.year) return { state: 'matched', film: hit };
    const candidates = [...byId, ...others].slice(0, MOST_CANDIDATES);
    return { state: 'doubtful', doubt: byId.length > 1 ? 'several' : 'id', candidates };
  }
  if (!namesakes.length) return { state: 'missed' };

  const rivals = namesakes.filter(
    (film) => film.form === wanted.form && isNear(wanted, film) && goesBy(wanted, film.names),
  );
  const [best = namesakes[0]] = rivals;
  const doubt = rivals.length > 1 || isCut ? 'several' : doubtAbout(movie, wanted, best);
  return doubt
    ? { state: 'doubtful', doubt, candidates: namesakes }
    : { state: 'matched', film: best };
}
