import { SortBy } from '@kit/multi-filter/column-index/sort-column';
import { Movie } from '../movie';

/** Every sort but that by title, which is the index's own order. */
export const SORTS = {
  released: (movie) => movie.released,
  length: (movie) => movie.length,
  rating: (movie) => movie.rating,
  publicRating: (movie) => movie.publicRating,
  genres: (movie) => movie.genres[0] ?? null,
  directors: (movie) => movie.directors[0] ?? null,
  watched: (movie) => +movie.watched,
  originalTitle: (movie) => movie.originalTitle,
  kind: (movie) => movie.kind,
  ratedOn: (movie) => movie.ratedOn,
} satisfies Record<string, SortBy<Movie>>;

export type SortField = 'title' | keyof typeof SORTS;

export interface Sort {
  readonly field: SortField;
  readonly descending: boolean;
}

/** The names of the filters work as well as those of the fields. */
const ALIASES = new Map([
  ['year', 'released'],
  ['genre', 'genres'],
  ['director', 'directors'],
]);

export function parseSort(text: string): Sort | null {
  const descending = text.startsWith('-');
  const name = text.slice(+descending);
  const field = ALIASES.get(name) ?? name;
  const isKnown = field === 'title' || Object.hasOwn(SORTS, field);
  return isKnown ? { field: field as SortField, descending } : null;
}

export function formatSort({ field, descending }: Sort): string {
  return descending ? `-${field}` : field;
}
