import { Field } from '../columns/fields';
import { headingKey } from '../columns/headings';
import { sampleCells, isBlankRow, stemOf, Table } from '../columns/table';
import { Layout, Source } from './source';

const FIELDS: Record<string, Field> = {
  const: 'imdb',
  title: 'title',
  titletype: 'kind',
  year: 'released',
  releasedate: 'extra',
  releasedatemonthdayyear: 'extra',
  imdbrating: 'publicRating',
  yourrating: 'rating',
  yourated: 'rating',
  created: 'extra',
  modified: 'extra',
  numvotes: 'extra',
  url: 'extra',
  position: 'position',
  description: 'notes',
};

/** Before 2018, "Sci-Fi" was written `sci_fi`. */
function spellGenre(genre: string): string {
  if (!/^[a-z_]+$/.test(genre)) return genre;
  const capitalise = (word: string): string =>
    word === 'tv' ? 'TV' : word.charAt(0).toUpperCase() + word.slice(1);
  return genre.split('_').map(capitalise).join('-');
}

const BASE = { fields: FIELDS, scales: { rating: 10, publicRating: 10 }, spellGenre };

/** Before 2018, ratings came in the layout of a list, and `created` was the day of rating. */
function isOldRatings(table: Table): boolean {
  const column = table.headings.map(headingKey).indexOf('yourated');
  if (column < 0 || /list/i.test(stemOf(table))) return false;
  const movies = table.rows.slice(table.start).filter((row) => !isBlankRow(row));
  return sampleCells(table, column, Infinity).length === movies.length;
}

function layoutOf(table: Table, headings: ReadonlySet<string>): Layout {
  if (!headings.has('position')) return { ...BASE, label: 'IMDb ratings' };
  if (isOldRatings(table)) {
    return { ...BASE, label: 'IMDb ratings', fields: { ...FIELDS, created: 'ratedOn' } };
  }
  return { ...BASE, label: 'IMDb watchlist or list', meaning: 'watchlist', hasEntryNotes: true };
}

export const IMDB: readonly Source[] = [
  { signature: ['const', 'title'], layout: layoutOf },
  {
    signature: ['tconst', 'primarytitle'],
    layout: () => ({
      label: 'IMDb data set',
      fields: { tconst: 'imdb', titletype: 'kind' },
      knowsAllColumns: true,
    }),
  },
];
