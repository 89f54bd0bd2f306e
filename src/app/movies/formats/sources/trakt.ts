import { isRecord } from '@kit/rich-models/converters';
import { stemOf } from '../columns/table';
import { Source } from './source';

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

export const TRAKT: Source = {
  signature: ['type', 'title', 'idstrakt'],
  layout: (table, headings) => {
    const stem = stemOf(table);
    const listed = /favou?rite/i.test(stem)
      ? 'liked'
      : /^lists?-list-/i.test(stem)
        ? 'list'
        : 'watchlist';
    return {
      label: 'Trakt',
      fields: { type: 'kind', rank: 'position', status: 'extra' },
      scales: { rating: 10, publicRating: 10 },
      meaning: headings.has('listedat') ? listed : 'none',
    };
  },
};
