import { Value } from '@kit/multi-filter/column-index/dictionary';
import { FacetOf } from '@kit/multi-filter/column-index/facet-column';
import { Bounds } from '../bounds';
import { formatDate } from '../calendar-date';
import { Movie } from '../movie';
import { KINDS } from '../movie-parts';

export const STATUSES = ['watched', 'unwatched', 'watchlist', 'liked'] as const;

interface Filter {
  /** Stands before a value that would not explain itself: "Director: Agnès Varda". */
  readonly prefix?: string;
  readonly valuesOf: FacetOf<Movie>;
  /** The value of a parameter in its one spelling, or null if it makes no sense. */
  readonly parse: (text: string) => string | null;
  readonly show: (value: string) => string;
}

const asIs = (text: string): string => text;
const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);

function oneOf(words: readonly string[]): Filter['parse'] {
  return (text) => words.find((word) => word === text.trim().toLowerCase()) ?? null;
}

export function numberIn(bounds: Bounds): Filter['parse'] {
  return (text) =>
    /^\s*\d*\.?\d+\s*$/.test(text) && bounds.includes(Number(text)) ? String(Number(text)) : null;
}

// The eight combinations are made once, so that indexing a movie allocates nothing.
const STATUS_SETS: readonly Value[][] = Array.from({ length: 8 }, (_, flags) => [
  flags & 1 ? 'watched' : 'unwatched',
  ...(flags & 2 ? ['watchlist'] : []),
  ...(flags & 4 ? ['liked'] : []),
]);

const parseDecade = numberIn(new Bounds(Movie.RELEASED.min, Movie.RELEASED.max, 10));

const DEFINITIONS = {
  genre: { valuesOf: (movie) => movie.genres, parse: asIs, show: asIs },
  year: { valuesOf: (movie) => movie.released, parse: numberIn(Movie.RELEASED), show: asIs },
  decade: {
    valuesOf: ({ released }) => (released === null ? null : released - (released % 10)),
    parse: (text) => parseDecade(text.replace(/s$/, '')),
    show: (decade) => `${decade}s`,
  },
  director: { prefix: 'Director', valuesOf: (movie) => movie.directors, parse: asIs, show: asIs },
  country: { prefix: 'Country', valuesOf: (movie) => movie.countries, parse: asIs, show: asIs },
  language: { prefix: 'Language', valuesOf: (movie) => movie.languages, parse: asIs, show: asIs },
  rating: {
    valuesOf: (movie) => movie.rating,
    parse: numberIn(Movie.RATING),
    show: (stars) => (stars === '1' ? '1 star' : `${stars} stars`),
  },
  publicRating: {
    prefix: 'Public rating',
    valuesOf: ({ publicRating }) => (publicRating === null ? null : Math.floor(publicRating)),
    parse: numberIn(new Bounds(0, 10, 1)),
    show: (score) => (score === '10' ? score : `${score}.0–${score}.9`),
  },
  status: {
    valuesOf: (movie) => STATUS_SETS[+movie.watched + 2 * +movie.watchlist + 4 * +movie.liked],
    parse: oneOf(STATUSES),
    show: capitalised,
  },
  viewed: {
    prefix: 'Viewed',
    valuesOf: (movie) =>
      movie.viewings.flatMap(({ date }) => (date ? [date.slice(0, 4), date.slice(0, 7)] : [])),
    parse: (text) => (/^\d{4}(-(0[1-9]|1[0-2]))?$/.test(text) ? text : null),
    show: formatDate,
  },
  kind: { prefix: 'Kind', valuesOf: (movie) => movie.kind, parse: oneOf(KINDS), show: capitalised },
  tag: { prefix: 'Tag', valuesOf: (movie) => movie.tags, parse: asIs, show: asIs },
  list: {
    prefix: 'List',
    valuesOf: ({ lists }) => (lists.length ? lists.map(({ name }) => name) : null),
    parse: asIs,
    show: asIs,
  },
} satisfies Record<string, Filter>;

/** A repeatable query parameter. */
export type FilterName = keyof typeof DEFINITIONS;

export const FILTERS: Readonly<Record<FilterName, Filter>> = DEFINITIONS;
export const FILTER_NAMES = Object.keys(FILTERS) as FilterName[];
