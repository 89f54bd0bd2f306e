import { isRecord } from '@kit/rich-models/converters';
import { cellReaderOf, stemOf, Table } from '../columns/table';
import { Layout, Source } from './source';

type Json = Record<string, unknown>;

const recordAt = (item: Json, key: string): Json | null => (isRecord(item[key]) ? item[key] : null);
const textOf = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : '';

/** A season or an episode is named after its show, whose year and ids are not its own. */
function subjectOf(item: Json): Json | null {
  const [movie, show, season, episode] = ['movie', 'show', 'season', 'episode'].map((key) =>
    recordAt(item, key),
  );
  if (movie) return { type: 'movie', ...movie };
  const prefix = show ? `${textOf(show['title'])}: ` : '';
  if (episode) {
    const name =
      textOf(episode['title']) ||
      `Episode ${textOf(episode['season'])}.${textOf(episode['number'])}`;
    return { ...episode, type: 'episode', title: prefix + name };
  }
  if (season) return { type: 'season', title: `${prefix}Season ${textOf(season['number'])}` };
  return show && { ...show, type: 'show' };
}

/** Lifts the movie or show of a Trakt item to the top, where the table's columns are. */
export function flattenTrakt(item: unknown): unknown {
  const subject = isRecord(item) && subjectOf(item);
  if (!subject || !isRecord(item)) return item;
  // With full details, the subject has the site's average under the same name as the user's rating.
  const { rating: average, ...facts } = subject;
  const own = Object.entries(item).filter(([key]) => !/^(movie|show|season|episode)$/.test(key));
  const flat: Json = { ...facts, ...Object.fromEntries(own), type: facts['type'] };
  if (average !== undefined) flat['average_rating'] = average;
  for (const key of ['watched_at', 'last_watched_at']) {
    // Trakt's way of saying "watched, on a day that I forget".
    if (textOf(flat[key]).startsWith('1970-01-01')) flat[key] = true;
  }
  return flat;
}

/** A list's file has only its id and slug in the name. `lists.json` has its name and description. */
function listOf(id: string | undefined, slug: string, others: readonly Table[]): Partial<Layout> {
  for (const lists of others.filter((table) => /(^|-)lists$/i.test(stemOf(table)))) {
    const cell = cellReaderOf(lists);
    const list = lists.rows.find(
      (row) => cell(row, 'idstrakt') === id || cell(row, 'idsslug') === slug,
    );
    if (list && cell(list, 'name')) {
      return { listName: cell(list, 'name'), listDescription: cell(list, 'description') };
    }
  }
  return { listName: slug.charAt(0).toUpperCase() + slug.slice(1).replaceAll('-', ' ') };
}

/** A list and the watchlist look alike, so the name decides. */
function listingOf(table: Table, others: readonly Table[]): Partial<Layout> {
  const stem = stemOf(table);
  const [, id, slug] = /^(?:lists?-)?list-(?:(\d+)-)?(.+)$/i.exec(stem) ?? [];
  if (slug) return { meaning: 'list', ...listOf(id, slug, others) };
  if (/watch-?list/i.test(stem) || /\/watchlist\//i.test(table.name))
    return { meaning: 'watchlist' };
  if (/favou?rite/i.test(stem)) return { meaning: 'liked' };
  if (table.headings.includes('list name')) return {};
  const isMeaningInDoubt = !/\/lists\//i.test(table.name);
  return { meaning: 'list', ...listOf(undefined, stem, others), isMeaningInDoubt };
}

const notMovies = (signature: string[], leftOut: string): Source => ({
  signature,
  without: ['title'],
  layout: () => ({ label: 'Trakt', leftOut }),
});

export const TRAKT: readonly Source[] = [
  {
    signature: ['type', 'title', 'idstrakt'],
    layout: (table, headings, others) => ({
      label: 'Trakt',
      fields: { type: 'kind', rank: 'position', status: 'extra', id: 'extra', season: 'extra' },
      scales: { rating: 10, publicRating: 10 },
      knowsAllColumns: true,
      hasEntryNotes: headings.has('listedat'),
      ...(headings.has('listedat') && listingOf(table, others)),
      ...(headings.has('hiddenat') && { leftOut: 'what you hid on Trakt' }),
    }),
  },
  notMovies(['name', 'idstrakt'], 'the names of your lists'),
  notMovies(['userusername'], 'people, not movies'),
];
