import { BaseOrder, Ordering } from './base-order';
import { FacetValue, Value } from './dictionary';
import { FacetColumn, FacetFilter, FacetOf } from './facet-column';
import { FacetCounts } from './facet-counts';
import { wordsOf } from '../text/fold';
import { inOrder, rowsWithout } from './row-scans';
import { SortBy, SortColumn } from './sort-column';
import { TextColumn } from './text-column';

/** How an index reads its items. */
export interface IndexDefinition<T, F extends string> {
  /** For each facet's name, an item's values. */
  readonly facets: Readonly<Record<F, FacetOf<T, FacetValue>>>;
  /** All the text in which a search should look. */
  readonly searchText: (item: T) => string;
  /** The order without a `sortBy`, and among its ties. */
  readonly order: Ordering<T>;
}

/** What to keep, and in what order. */
export interface IndexQuery<T, F extends string> {
  /** Keeps the items whose text contains every word of this. */
  readonly text?: string;
  /** An item must pass all of them. An empty list filters nothing. */
  readonly filters?: Readonly<Partial<Record<F, FacetFilter>>>;
  /** Pass the same function each time, and its column is built only once. */
  readonly sortBy?: SortBy<T>;
  /** Reverses the sort. */
  readonly descending?: boolean;
}

/** Its parts are worked out when first asked for. After an `update`, query again. */
export interface Matches<T, F extends string> {
  /** How many items match. */
  readonly count: number;
  /** The match at a place in the order, from 0. */
  at(index: number): T | undefined;
  /** Every match, in order. */
  toArray(): T[];
  /** The counts for one facet. For one of booleans, say so: `facet<boolean>('read')`. */
  facet<V extends FacetValue = Value>(name: F): FacetCounts<V>;
}

interface Sifted<F> {
  /** For each row, one bit for each reason to leave it out. */
  readonly misses: Uint16Array;
  readonly bits: ReadonlyMap<F, number>;
  /** The bits of the search and the filters together. */
  readonly reasons: number;
}

const REMOVED = 1;
const LACKS_TEXT = 2;
const FIRST_FACET = 4;
const MAX_FILTERS = 14;

/** Each changed item costs a copy of the order, so past this many a new index is quicker. */
const MAX_PATCH = 100;
const ROWS_PER_STEP = 2000;
const FIRST_SCREEN = 50;

function once<R extends object>(make: () => R): () => R {
  let made: R | undefined;
  return () => (made ??= make());
}

/** Filters, counts and sorts immutable items by scanning columns of integers. */
export class ColumnIndex<T, F extends string> {
  /** Only ever appended to: a changed item is one row removed and another added. */
  private readonly rows: T[];
  private readonly removedRows: number[] = [];
  private readonly order: BaseOrder<T>;
  private readonly text: TextColumn<T>;
  private readonly facets = new Map<F, FacetColumn<T>>();
  private readonly rehearsed = new Set<F>();
  private readonly sorts = new WeakMap<SortBy<T>, SortColumn<T>>();

  constructor(
    private readonly definition: IndexDefinition<T, F>,
    private items: readonly T[],
  ) {
    this.rows = [...items];
    this.order = new BaseOrder(this.rows, definition.order);
    this.text = new TextColumn(this.rows, definition.searchText);
  }

  /** The index of `items`: this one, patched, if few of them differ by identity, else a new one. */
  update(items: readonly T[]): ColumnIndex<T, F> {
    const before = this.items;
    const shorter = Math.min(before.length, items.length);
    let head = 0;
    while (head < shorter && before[head] === items[head]) head++;
    let tail = 0;
    while (
      tail < shorter - head &&
      before[before.length - 1 - tail] === items[items.length - 1 - tail]
    )
      tail++;

    if (Math.max(before.length, items.length) - head - tail > MAX_PATCH) {
      return new ColumnIndex(this.definition, items);
    }
    for (const item of before.slice(head, before.length - tail)) {
      this.removedRows.push(this.rows.lastIndexOf(item));
    }
    this.rows.push(...items.slice(head, items.length - tail));
    this.items = items;
    return this;
  }

  /** The items that match, and the counts of their facets. */
  query(query: IndexQuery<T, F>): Matches<T, F> {
    const { sortBy, descending = false } = query;
    const { misses, bits, reasons } = this.sift(query);
    const matching = once(() => rowsWithout(misses, reasons | REMOVED));
    const count = reasons ? matching().length : this.items.length;

    const sorted = once(() => {
      const ordered = inOrder(this.order.read(), misses, count);
      if (sortBy) return this.sortColumn(sortBy).sort(ordered, descending);
      return descending ? ordered.reverse() : ordered;
    });
    // Most queries are replaced by the next before anyone scrolls.
    const firstScreen = once(() =>
      this.order.isBuilt
        ? inOrder(this.order.read(), misses, Math.min(count, FIRST_SCREEN))
        : this.order.first(FIRST_SCREEN, matching()),
    );

    return {
      count,
      at: (index) => {
        const isOnFirstScreen = !sortBy && !descending && index < FIRST_SCREEN;
        return this.rows[(isOnFirstScreen ? firstScreen() : sorted())[index]];
      },
      toArray: () => Array.from(sorted(), (row) => this.rows[row]),
      facet: (name) => {
        const column = this.facetColumn(name);
        const others = reasons & ~(bits.get(name) ?? 0);
        const counts = others
          ? column.count(others === reasons ? matching() : rowsWithout(misses, others | REMOVED))
          : column.countAllBut(this.removedRows);
        return new FacetCounts(column.dictionary, counts);
      },
    };
  }

  /** Builds columns before their first use, in short steps to run while the page is idle. */
  *prepare(sorts: readonly SortBy<T>[] = []): Generator<void> {
    yield* this.inSteps((count) => this.order.makeKeys(count));
    const order = this.order.read();
    yield* this.inSteps((count) => this.text.letters.read(count));
    yield* this.rehearse();
    for (const column of sorts.map((sortBy) => this.sortColumn(sortBy))) {
      yield* this.inSteps((count) => column.codes.read(count));
      // The first sort ranks the values, and has the engine optimise its loops.
      if (!column.isRanked) column.sort(order, false);
    }
  }

  /** Has the engine optimise the loops of a search and a filter. An edit does not undo that. */
  private *rehearse(): Generator<void> {
    for (const [name, { dictionary }] of this.facets) {
      if (this.rehearsed.has(name)) continue;
      this.rehearsed.add(name);
      const filters: Partial<Record<F, FacetFilter>> = {};
      filters[name] = dictionary.values.slice(1, 2);
      const matches = this.query({ text: 'e', filters });
      matches.at(0);
      matches.facet(name).top(5);
      yield;
    }
  }

  private sift({ text = '', filters }: IndexQuery<T, F>): Sifted<F> {
    const misses = new Uint16Array(this.rows.length);
    for (const row of this.removedRows) misses[row] = REMOVED;
    const words = wordsOf(text);
    if (words.length) this.text.reject(words, misses, LACKS_TEXT);

    const bits = new Map<F, number>();
    let reasons = words.length ? LACKS_TEXT : 0;
    for (const name of Object.keys(filters ?? {}) as F[]) {
      const filter: FacetFilter | undefined = filters?.[name];
      if (!filter || (typeof filter === 'object' && !filter.length)) continue;
      if (bits.size === MAX_FILTERS)
        throw new RangeError(`A query can filter by ${MAX_FILTERS} facets at most.`);
      const bit = FIRST_FACET << bits.size;
      this.facetColumn(name).reject(filter, misses, bit);
      bits.set(name, bit);
      reasons |= bit;
    }
    return { misses, bits, reasons };
  }

  private *inSteps(readUpTo: (count: number) => unknown): Generator<void> {
    for (let done = 0; done < this.rows.length; done += ROWS_PER_STEP) {
      readUpTo(Math.min(done + ROWS_PER_STEP, this.rows.length));
      yield;
    }
  }

  private facetColumn(name: F): FacetColumn<T> {
    const column =
      this.facets.get(name) ?? new FacetColumn(this.rows, this.definition.facets[name]);
    this.facets.set(name, column);
    return column;
  }

  private sortColumn(sortBy: SortBy<T>): SortColumn<T> {
    const column = this.sorts.get(sortBy) ?? new SortColumn(this.rows, sortBy);
    this.sorts.set(sortBy, column);
    return column;
  }
}
