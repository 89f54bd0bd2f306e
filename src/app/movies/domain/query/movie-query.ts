import { Movie } from '../movie';
import { FILTER_NAMES, FilterName, FILTERS, numberIn } from './filters';
import { formatSort, parseSort, Sort } from './sorts';

const LAYOUTS = ['table', 'posters'] as const;
export type Layout = (typeof LAYOUTS)[number];

/** A question to the library. Its fields are named as the query parameters are. */
export interface MovieQuery extends Readonly<Record<FilterName, readonly string[]>> {
  readonly q: string;
  readonly minLength: number | null;
  readonly maxLength: number | null;
  /** Null is by title, or in a list's own order when one list is chosen. */
  readonly sort: Sort | null;
  /** Null is the layout that the user chose last. */
  readonly view: Layout | null;
}

export type QueryParams = Readonly<Record<string, string | readonly string[] | undefined>>;

export interface ParsedQuery {
  readonly query: MovieQuery;
  /** Each parameter that made no sense, as `name=value`. */
  readonly ignored: string[];
}

export const EVERYTHING: MovieQuery = {
  ...(Object.fromEntries(FILTER_NAMES.map((name) => [name, []])) as Record<FilterName, never[]>),
  q: '',
  minLength: null,
  maxLength: null,
  sort: null,
  view: null,
};

const parseLength = numberIn(Movie.LENGTH);

/** Adds one parameter to a query, or gives null if it makes no sense there. */
function withParam(query: MovieQuery, name: string, text: string): MovieQuery | null {
  if (name === 'q') return { ...query, q: query.q ? `${query.q} ${text}` : text };
  if (name === 'sort') {
    const sort = parseSort(text);
    return sort && !query.sort ? { ...query, sort } : null;
  }
  if (name === 'view') {
    const view = LAYOUTS.find((layout) => layout === text);
    return view && !query.view ? { ...query, view } : null;
  }
  if (name === 'minLength' || name === 'maxLength') {
    if (parseLength(text) === null || query[name] !== null) return null;
    const next = { ...query, [name]: Number(text) };
    return (next.minLength ?? 0) <= (next.maxLength ?? Infinity) ? next : null;
  }
  const filter = FILTER_NAMES.find((known) => known === name);
  const value = filter ? FILTERS[filter].parse(text) : null;
  if (!filter || value === null) return null;
  return query[filter].includes(value) ? query : toggled(query, filter, value);
}

export function parseQuery(params: QueryParams): ParsedQuery {
  let query = EVERYTHING;
  const ignored: string[] = [];
  for (const [name, texts] of Object.entries(params)) {
    for (const text of [texts ?? []].flat().filter(Boolean)) {
      const next = withParam(query, name, text);
      if (next) query = next;
      else ignored.push(`${name}=${text}`);
    }
  }
  return { query, ignored };
}

export function toParams(query: MovieQuery): Record<string, string | string[]> {
  const params: Record<string, string | string[]> = {};
  if (query.q) params['q'] = query.q;
  for (const name of FILTER_NAMES) if (query[name].length) params[name] = [...query[name]];
  if (query.minLength !== null) params['minLength'] = String(query.minLength);
  if (query.maxLength !== null) params['maxLength'] = String(query.maxLength);
  if (query.sort) params['sort'] = formatSort(query.sort);
  if (query.view) params['view'] = query.view;
  return params;
}

export function toggled(query: MovieQuery, name: FilterName, value: string): MovieQuery {
  const values = query[name];
  const others = values.filter((other) => other !== value);
  return { ...query, [name]: others.length < values.length ? others : [...values, value] };
}

export function withoutFilters({ sort, view }: MovieQuery): MovieQuery {
  return { ...EVERYTHING, sort, view };
}

export function isFiltered(query: MovieQuery): boolean {
  return describeFilters(query).length > 0;
}

/** Each active filter in words, with the query that is left when it is removed. */
export function describeFilters(query: MovieQuery): { label: string; without: MovieQuery }[] {
  const { q, minLength, maxLength } = query;
  const filters = FILTER_NAMES.flatMap((name) =>
    query[name].map((value) => {
      const { prefix, show } = FILTERS[name];
      const label = prefix ? `${prefix}: ${show(value)}` : show(value);
      return { label, without: toggled(query, name, value) };
    }),
  );
  if (minLength !== null) {
    filters.push({ label: `At least ${minLength} min`, without: { ...query, minLength: null } });
  }
  if (maxLength !== null) {
    filters.push({ label: `At most ${maxLength} min`, without: { ...query, maxLength: null } });
  }
  if (q.trim()) filters.push({ label: `“${q.trim()}”`, without: { ...query, q: '' } });
  return filters;
}

/** Equal for equal queries. */
export function queryKeyOf(query: MovieQuery): string {
  return JSON.stringify(toParams(query));
}
