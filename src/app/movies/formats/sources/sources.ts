import { arePeople } from '../columns/evidence';
import { headingKey, meaningOfCaption, meaningOfName } from '../columns/headings';
import { stemOf, Table } from '../columns/table';
import { CRITICKER } from './criticker';
import { DOUBAN } from './douban';
import { FILMWEB } from './filmweb';
import { ICHECKMOVIES } from './icheckmovies';
import { IMDB } from './imdb';
import { KINOPOISK } from './kinopoisk';
import { KODI } from './kodi';
import { LETTERBOXD } from './letterboxd';
import { JELLYFIN, PLEX } from './media-servers';
import { MOVIELENS } from './movielens';
import { NETFLIX } from './netflix';
import { SIMKL } from './simkl';
import { Layout, Source } from './source';
import { TMDB } from './tmdb';
import { TRAKT } from './trakt';
import { YAMTRACK } from './yamtrack';

const SOURCES: readonly Source[] = [
  LETTERBOXD,
  IMDB,
  MOVIELENS,
  TMDB,
  TRAKT,
  CRITICKER,
  DOUBAN,
  FILMWEB,
  ICHECKMOVIES,
  JELLYFIN,
  KINOPOISK,
  KODI,
  NETFLIX,
  PLEX,
  SIMKL,
  YAMTRACK,
].flat();

/** Without the table, only a format that its headings give away is found. */
export function sourceOf(headings: readonly string[], table?: Table): Source | undefined {
  const keys = new Set(headings.map(headingKey));
  const has = (key: string): boolean => keys.has(key);
  return SOURCES.find(
    ({ signature, without, matches }) =>
      signature.every(has) && !without?.some(has) && (!matches || (table && matches(table))),
  );
}

/** A site's layout if the headings are that site's, and otherwise one that leaves all to guessing. */
export function layoutOf(table: Table, label: string, others: readonly Table[]): Layout {
  const { headings, caption } = table;
  const source = sourceOf(headings, table);
  if (source) return source.layout(table, new Set(headings.map(headingKey)), others);
  if (arePeople(headings)) return { label, leftOut: 'people, not movies' };
  return {
    label,
    knowsAllColumns: Boolean(table.passedOver),
    meaning: caption ?? meaningOfCaption(headings) ?? meaningOfName(stemOf(table)) ?? 'none',
  };
}
