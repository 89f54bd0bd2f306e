import { FilterName, STATUSES } from '@movies/domain/query/filters';
import { KINDS } from '@movies/domain/movie-parts';
import { FacetCounts, FacetOption } from '@kit/multi-filter/column-index/facet-counts';

export interface Facet {
  readonly name: FilterName;
  readonly label: string;
  /** A fixed list of values, or how to choose among the library's own. */
  readonly order: readonly string[] | 'commonest' | 'highest';
  /** Lists the whole library's values, so that the list holds still while other filters change. */
  readonly steady?: true;
  /** How many to show at first. */
  readonly limit: number;
  /** The label of its search box, for a facet that can grow long. */
  readonly find?: string;
}

export const FACETS: readonly Facet[] = [
  { name: 'status', label: 'Status', order: STATUSES, limit: 4 },
  {
    name: 'genre',
    label: 'Genre',
    order: 'commonest',
    steady: true,
    limit: 12,
    find: 'Find a genre',
  },
  { name: 'decade', label: 'Decade', order: 'highest', steady: true, limit: 5 },
  { name: 'year', label: 'Year', order: 'highest', limit: 5, find: 'Find a year' },
  { name: 'director', label: 'Director', order: 'commonest', limit: 5, find: 'Find a director' },
  { name: 'country', label: 'Country', order: 'commonest', limit: 5, find: 'Find a country' },
  { name: 'language', label: 'Language', order: 'commonest', limit: 5, find: 'Find a language' },
  { name: 'rating', label: 'Your rating', order: 'highest', steady: true, limit: 5 },
  { name: 'kind', label: 'Kind', order: KINDS, limit: 5 },
  { name: 'tag', label: 'Tags', order: 'commonest', limit: 5, find: 'Find a tag' },
  { name: 'list', label: 'Lists', order: 'commonest', limit: 5, find: 'Find a list' },
];

/** The facets that a lookup fills. */
export const LOOKED_UP: readonly FilterName[] = ['genre', 'director', 'country', 'language'];

/** The first `limit` options that contain `text`. */
export function firstOptions(
  { order }: Facet,
  counts: FacetCounts,
  limit: number,
  text: string,
): FacetOption[] {
  if (order === 'commonest') return counts.top(limit, text);
  if (order === 'highest')
    return counts
      .all(text)
      .sort((a, b) => +b.value - +a.value)
      .slice(0, limit);
  return order.map((value) => ({ value, count: counts.of(value) }));
}
