import { Film, Form, Wanted } from '@movies/domain/lookup/film';
import { tidyDetails, tidyText, tidyYears } from '@movies/domain/lookup/tidy-details';

/** Enough of an item to tell whether its details are worth asking for. */
export type Hit = Pick<Film, 'id' | 'form' | 'years'> & { readonly names: readonly string[] };

export interface TitleHits {
  readonly hits: readonly Hit[];
  readonly isCut?: boolean;
}

/** A way into Wikidata. Each list that it gives is in the order of the list it was given. */
export interface Route {
  readonly batchSize: number;
  byIds(movies: readonly Wanted[], signal: AbortSignal): Promise<Hit[][]>;
  byTitles(movies: readonly Wanted[], signal: AbortSignal): Promise<TitleHits[]>;
  /** Those of the items that are films or series. */
  among(ids: readonly string[], signal: AbortSignal): Promise<Hit[]>;
  describe(ids: readonly string[], signal: AbortSignal): Promise<Map<string, Item>>;
}

/** An item's values as texts, in the same form from either route. */
export type Item = Partial<Record<Fact, string[]>>;

export type Fact = keyof typeof PLAIN | keyof typeof NAMED | OtherFact;
type OtherFact = 'label' | 'alias' | 'description' | 'article' | 'minutes';

/** Properties whose value is a text. */
export const PLAIN = { original: 'P1476', imdb: 'P345', tmdb: 'P4947', tmdbSeries: 'P4983' };

/** Properties whose value is another item, which is known by its label. */
export const NAMED = {
  class: 'P31',
  genre: 'P136',
  director: 'P57',
  country: 'P495',
  language: 'P364',
  actor: 'P161',
  voice: 'P725',
};

/** Publication date, and a series' start. */
export const DATES = ['P577', 'P580'];

/** The classes from which all others of a form descend. */
export const ROOTS = new Map<string, Form>([
  ['Q11424', 'film'],
  ['Q5398426', 'series'],
  ['Q1259759', 'series'],
  ['Q21191270', 'episode'],
]);

const MINUTES_IN = new Map([
  ['Q7727', 1],
  ['Q11574', 1 / 60],
  ['Q25235', 60],
]);

/** Wikimedia asks every program to name itself. A page cannot set User-Agent. */
export const WIKIMEDIA_HEADERS = {
  'Api-User-Agent': 'Reelbook/1 (a movie library in the browser)',
};

/** "Q42" of an entity's address. Empty for an unknown value, which has an address of its own. */
export function idIn(address: string): string {
  return /\/entity\/(Q\d+)$/.exec(address)?.[1] ?? '';
}

export function minutesOf(amount: string, unit: string): string[] {
  const minutes = Number(amount) * (MINUTES_IN.get(idIn(unit)) ?? NaN);
  return minutes > 0 ? [String(minutes)] : [];
}

/** The property and value of each id that a movie has, but for Wikidata's own. */
export function claimsOf({ imdb, tmdb, form }: Wanted): [string, string][] {
  const claims: [string, string][] = imdb ? [[PLAIN.imdb, imdb]] : [];
  if (tmdb) claims.push([form === 'series' ? PLAIN.tmdbSeries : PLAIN.tmdb, tmdb]);
  return claims;
}

export function toFilm({ id, form, years: given, names }: Hit, item: Item): Film {
  const { label = [], alias = [], original = [], minutes = [] } = item;
  const years = tidyYears(given);
  const only = (values: string[] = []): string | undefined =>
    values.length === 1 ? values[0] : undefined;
  return {
    source: 'wikidata',
    id,
    form,
    years,
    title: tidyText([...label, ...original, ...names][0]) || 'Untitled',
    names: [...new Set([...label, ...alias, ...original, ...names])],
    details: tidyDetails({
      originalTitle: original.toSorted()[0],
      released: years[0],
      // That a film is animated or a documentary is often said only by its class.
      genres: [...(item.genre ?? []), ...(item.class ?? [])],
      directors: item.director,
      // Of several cuts the shortest is most often the one released. A series' is one episode's.
      length: form === 'series' ? undefined : Math.min(...minutes.map(Number)),
      description: item.description?.[0],
      countries: item.country,
      languages: item.language,
      cast: item.actor ?? item.voice,
      imdb: only(item.imdb),
      tmdb: form === 'episode' ? undefined : only(form === 'series' ? item.tmdbSeries : item.tmdb),
      wikidata: id,
    }),
  };
}
