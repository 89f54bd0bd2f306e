import { headingKey, meaningOfCaption, meaningOfName } from '../columns/headings';
import { stemOf, Table } from '../columns/table';
import { CRITICKER } from './criticker';
import { IMDB } from './imdb';
import { LETTERBOXD } from './letterboxd';
import { MOVIELENS } from './movielens';
import { Layout, Source } from './source';
import { TMDB } from './tmdb';
import { TRAKT } from './trakt';

const SOURCES: readonly Source[] = [...LETTERBOXD, ...IMDB, ...MOVIELENS, TMDB, TRAKT, CRITICKER];

export function sourceOf(headings: readonly string[]): Source | undefined {
  const keys = new Set(headings.map(headingKey));
  const has = (key: string): boolean => keys.has(key);
  return SOURCES.find(({ signature, without }) => signature.every(has) && !without?.some(has));
}

/** A site's layout if the headings are that site's, and otherwise one that leaves all to guessing. */
export function layoutOf(table: Table, label: string): Layout {
  const source = sourceOf(table.headings);
  if (source) return source.layout(table, new Set(table.headings.map(headingKey)));
  const meaning = meaningOfCaption(table.headings) ?? meaningOfName(stemOf(table)) ?? 'none';
  return { label, meaning };
}
