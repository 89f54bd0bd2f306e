/** A question about items, answered in the order of their ids. */
export interface Query<T> {
  /** The lowest id, included. */
  readonly from?: string;
  /** The highest id, included. */
  readonly to?: string;
  /** Keeps only the items that pass. */
  readonly where?: (item: T) => boolean;
  /** The most items in one answer. */
  readonly pageSize: number;
}

/** One page of a query's answer. */
export interface QueryPage<T> {
  /** In the order of their ids. */
  readonly items: readonly T[];
  /** The continuation token. The last page has none. */
  readonly next?: string;
}

/** The token is the last id given, not an offset, so a write between two pages shifts nothing. */
export function answerQuery<T extends { readonly id: string }>(
  items: readonly T[],
  { from, to, where, pageSize }: Query<T>,
  token?: string,
): QueryPage<T> {
  if (!Number.isInteger(pageSize) || pageSize < 1) {
    throw new RangeError(`A page size must be a whole number from 1, not ${pageSize}.`);
  }
  const rest = items
    .filter(({ id }) => (from === undefined || id >= from) && (to === undefined || id <= to))
    .filter((item) => (token === undefined || item.id > token) && (where?.(item) ?? true))
    .sort((a, b) => (a.id < b.id ? -1 : 1));
  const page = rest.slice(0, pageSize);
  return rest.length > pageSize ? { items: page, next: page[pageSize - 1].id } : { items: page };
}
