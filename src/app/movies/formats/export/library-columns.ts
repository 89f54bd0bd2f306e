import { Movie } from '../../domain/movie';
import { IdSource } from '../../domain/movie-parts';
import { HydrationError, showValue } from '@kit/rich-models/converters';
import { ItemFormat, LIST_ENTRY, NAME, readItems, VIEWING, writeItems } from './list-cells';
import { Dialect, guard, unguard } from './spreadsheet';

/** A column of Reelbook's own CSV. `read` gets a cell that is not empty, and throws if it is bad. */
export interface Column {
  readonly heading: string;
  readonly write: (movie: Movie, dialect: Dialect) => string;
  readonly read: (cell: string, movie: Movie) => void;
}

type FieldOf<T> = { [K in keyof Movie]: Movie[K] extends T ? K : never }[keyof Movie];

export const ID_HEADING = 'Reelbook ID';
export const DATE_HEADING = 'Rated on';

/** Without capitals, surrounding spaces or the full-width forms of East Asian keyboards. */
function plainly(cell: string): string {
  return cell.normalize('NFKC').trim().toLowerCase();
}

function assign(movie: Movie, field: keyof Movie, value: unknown): void {
  const convert = Movie.converters[field];
  Object.assign(movie, { [field]: convert ? convert(value) : value });
}

function text(heading: string, field: FieldOf<string | null>): Column {
  return {
    heading,
    write: (movie) => guard(movie[field] ?? ''),
    read: (cell, movie) => assign(movie, field, unguard(cell)),
  };
}

/** Text of a fixed form, which needs no guard. */
function code(heading: string, field: 'kind' | 'ratedOn'): Column {
  return {
    heading,
    write: (movie) => movie[field] ?? '',
    read: (cell, movie) => assign(movie, field, plainly(cell)),
  };
}

function number(heading: string, field: FieldOf<number | null>): Column {
  return {
    heading,
    write: (movie, { decimal }) => String(movie[field] ?? '').replace('.', decimal),
    read: (cell, movie) => {
      // In a year or a length, "1,440" and "1.440" can only be thousands.
      const isWhole = field === 'released' || field === 'length';
      const typed = plainly(cell);
      const digits = isWhole ? typed.replace(/(?<=\d)[., ](?=\d{3}$)/, '') : typed;
      assign(movie, field, digits.replace(',', '.'));
    },
  };
}

function flag(heading: string, field: FieldOf<boolean>): Column {
  return {
    heading,
    write: (movie) => (movie[field] ? 'yes' : 'no'),
    read: (cell, movie) => {
      if (/^(yes|y|true|1|x)$/.test(plainly(cell))) movie[field] = true;
      else if (!/^(no|n|false|0)$/.test(plainly(cell))) {
        throw new HydrationError(`must be yes or no, not ${showValue(cell)}`);
      }
    },
  };
}

function list<T>(heading: string, field: FieldOf<readonly T[]>, format: ItemFormat<T>): Column {
  return {
    heading,
    write: (movie) => guard(writeItems(movie[field] as readonly T[], format)),
    read: (cell, movie) => assign(movie, field, readItems(unguard(cell), format)),
  };
}

function id(heading: string, source: IdSource): Column {
  return {
    heading,
    write: (movie) => guard(movie.ids[source] ?? ''),
    read: (cell, movie) => (movie.ids = { ...movie.ids, [source]: unguard(cell) }),
  };
}

/** Holds one key of `extra`. */
export function extraColumn(heading: string, key: string): Column {
  return {
    heading,
    write: ({ extra }) => (Object.hasOwn(extra, key) ? guard(extra[key]) : ''),
    read: (cell, movie) => (movie.extra = { ...movie.extra, [key]: unguard(cell) }),
  };
}

export const COLUMNS: readonly Column[] = [
  text('Title', 'title'),
  number('Year', 'released'),
  list('Directors', 'directors', NAME),
  list('Genres', 'genres', NAME),
  number('Minutes', 'length'),
  number('Rating', 'rating'),
  number('Public rating', 'publicRating'),
  flag('Watched', 'watched'),
  flag('Watchlist', 'watchlist'),
  flag('Liked', 'liked'),
  list('Tags', 'tags', NAME),
  list('Lists', 'lists', LIST_ENTRY),
  list('Viewings', 'viewings', VIEWING),
  code(DATE_HEADING, 'ratedOn'),
  text('Notes', 'notes'),
  text('Original title', 'originalTitle'),
  code('Kind', 'kind'),
  id('IMDb ID', 'imdb'),
  id('TMDB ID', 'tmdb'),
  id('Letterboxd ID', 'letterboxd'),
  id('Trakt ID', 'trakt'),
  id('MovieLens ID', 'movielens'),
  text(ID_HEADING, 'id'),
];

/** Written only if some movie has a value, since most libraries get these from a lookup alone. */
export const DETAIL_COLUMNS: readonly Column[] = [
  text('Description', 'description'),
  list('Countries', 'countries', NAME),
  list('Languages', 'languages', NAME),
  list('Cast', 'cast', NAME),
  id('Wikidata ID', 'wikidata'),
  text('Poster address', 'posterUrl'),
  text('Looked up', 'lookedUp'),
];
