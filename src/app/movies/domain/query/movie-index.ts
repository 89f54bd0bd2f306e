import { ColumnIndex, IndexDefinition, Matches } from '@kit/multi-filter/column-index/column-index';
import { Value } from '@kit/multi-filter/column-index/dictionary';
import { FacetFilter, FacetOf } from '@kit/multi-filter/column-index/facet-column';
import { SortBy } from '@kit/multi-filter/column-index/sort-column';
import { Movie } from '../movie';
import { FILTER_NAMES, FilterName, FILTERS } from './filters';
import { MovieQuery } from './movie-query';
import { SORTS } from './sorts';

type Column = FilterName | 'length';

export type MovieIndex = ColumnIndex<Movie, Column>;
export type MovieMatches = Matches<Movie, Column>;

function byFilter<V>(valueOf: (name: FilterName) => V): Record<FilterName, V> {
  const entries = FILTER_NAMES.map((name) => [name, valueOf(name)]);
  return Object.fromEntries(entries) as Record<FilterName, V>;
}

export function searchTextOf(movie: Movie): string {
  return [movie.title, movie.originalTitle ?? '', ...movie.directors, ...movie.cast].join(' ');
}

const DEFINITION: IndexDefinition<Movie, Column> = {
  facets: {
    ...byFilter<FacetOf<Movie>>((name) => FILTERS[name].valuesOf),
    length: (movie) => movie.length,
  },
  searchText: searchTextOf,
  order: {
    textOf: (movie) => movie.title,
    tieBreak: (a, b) =>
      (a.released ?? 0) - (b.released ?? 0) || (a.id < b.id ? -1 : +(a.id > b.id)),
  },
};

export function indexMovies(movies: readonly Movie[]): MovieIndex {
  return new ColumnIndex(DEFINITION, movies);
}

/** The list whose own order the query asks for, if any. */
export function rankingListOf({ sort, list }: MovieQuery): string | null {
  return !sort && list.length === 1 ? list[0] : null;
}

function sortOf(query: MovieQuery): SortBy<Movie> | undefined {
  const list = rankingListOf(query);
  if (list !== null) return (movie) => movie.entryIn(list)?.position ?? null;
  const field = query.sort?.field ?? 'title';
  return field === 'title' ? undefined : SORTS[field];
}

function lengthFilterOf({ minLength, maxLength }: MovieQuery): FacetFilter {
  if (minLength === null && maxLength === null) return [];
  return (length: Value) => +length >= (minLength ?? 0) && +length <= (maxLength ?? Infinity);
}

export function findMovies(index: MovieIndex, query: MovieQuery): MovieMatches {
  return index.query({
    text: query.q,
    filters: { ...byFilter((name) => query[name]), length: lengthFilterOf(query) },
    sortBy: sortOf(query),
    descending: query.sort?.descending,
  });
}
