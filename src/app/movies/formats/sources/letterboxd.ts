import { tidy } from '../cells/text';
import { Meaning } from '../columns/fields';
import { headingKey } from '../columns/headings';
import { stemOf, Table } from '../columns/table';
import { Layout, Source } from './source';

/** `Date` is the day of logging, never of viewing. */
const FIELDS = {
  date: 'extra',
  name: 'title',
  year: 'released',
  letterboxduri: 'letterboxd',
} as const;

/** Three files share one set of headings, so only the name tells them apart. */
function meaningOf(table: Table): Meaning | 'unknown' {
  const stem = stemOf(table).replaceAll('_', ' ');
  const named = [
    /\bwatchlist\b/i.test(stem) && 'watchlist',
    /\bwatched\b/i.test(stem) && !/\bnot\b/i.test(stem) && 'watched',
    /^films( ?\(\d+\))?$|\blike[sd]\b/i.test(stem) && 'liked',
  ].filter(Boolean) as Meaning[];
  return named.length === 1 ? named[0] : 'unknown';
}

/** An archive repeats its files under `deleted/` and `orphaned/`, for entries that are gone. */
export function isDiscarded(path: string): boolean {
  return /\/(deleted|orphaned)\//i.test(path);
}

function layoutOf(table: Table, headings: ReadonlySet<string>): Layout {
  if (headings.has('watcheddate')) {
    return {
      label: headings.has('review') ? 'Letterboxd reviews' : 'Letterboxd diary',
      // Here the address names the entry, which a review shares with its diary row.
      fields: { ...FIELDS, letterboxduri: 'entry', rating: 'rating', watcheddate: 'watched' },
      scales: { rating: 5 },
      isDiary: true,
    };
  }
  if (headings.has('rating')) {
    const fields = { ...FIELDS, date: 'ratedOn', rating: 'rating' } as const;
    return { label: 'Letterboxd ratings', fields, scales: { rating: 5 }, meaning: 'watched' };
  }
  return { label: 'Letterboxd', fields: FIELDS, meaning: meaningOf(table) };
}

/** The list's own record stands above the movies, under headings of its own. */
function listOf({ rows, start }: Table): Pick<Layout, 'listName' | 'listDescription'> {
  for (let index = 0; index < start - 2; index++) {
    const keys = rows[index].map(headingKey);
    const cell = (key: string): string => tidy(rows[index + 1][keys.indexOf(key)]);
    if (keys.includes('name'))
      return { listName: cell('name') || undefined, listDescription: cell('description') };
  }
  return {};
}

const notMovies = (signature: string[], leftOut: string): Source => ({
  signature,
  layout: () => ({ label: 'Letterboxd', leftOut }),
});

export const LETTERBOXD: readonly Source[] = [
  { signature: ['date', 'name', 'year', 'letterboxduri'], layout: layoutOf },
  {
    signature: ['position', 'name', 'year', 'url'],
    layout: (table) => ({
      label: 'Letterboxd list',
      fields: {
        position: 'position',
        name: 'title',
        year: 'released',
        url: 'letterboxd',
        description: 'notes',
      },
      meaning: 'list',
      ...listOf(table),
      hasEntryNotes: true,
      hasPreamble: true,
    }),
  },
  notMovies(['datejoined', 'username'], 'your profile, which is never stored'),
  notMovies(['date', 'content'], 'comments or likes of other people’s writing'),
];
