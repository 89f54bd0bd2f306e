import { CodeColumn } from './code-column';
import { Dictionary, FacetValue, isMissing, Missing } from './dictionary';
import { scatter, tally } from './row-scans';
import { sortKeyOf, sortKeys } from '../text/sort-text';

/** A row's value for one sort: always of one type. A missing one sorts last in both directions. */
export type SortBy<T> = (row: T) => FacetValue | Missing;

/** Sorts rows without comparing them: only the distinct values are compared, once. */
export class SortColumn<T> {
  readonly codes: CodeColumn<T>;

  private readonly dictionary = new Dictionary();
  private ascending: Int32Array = new Int32Array(0);

  constructor(rows: readonly T[], valueOf: SortBy<T>) {
    this.codes = new CodeColumn(rows, (row) => {
      const value = valueOf(row);
      return isMissing(value) ? 0 : this.dictionary.encode(value);
    });
  }

  get isRanked(): boolean {
    return this.ascending.length === this.dictionary.values.length - 1;
  }

  /** A counting sort. Rows of equal value keep the order that they came in. */
  sort(rows: Int32Array, descending: boolean): Int32Array {
    const codes = this.codes.read();
    const ascending = this.codesInOrder();
    const next = new Int32Array(ascending.length + 1);
    tally(codes, rows, next);

    let start = 0;
    for (const code of descending ? ascending.slice().reverse() : ascending) {
      const count = next[code];
      next[code] = start;
      start += count;
    }
    next[0] = start;

    return scatter(codes, rows, next);
  }

  private codesInOrder(): Int32Array {
    if (!this.isRanked) {
      const values = this.dictionary.values.slice(1);
      const positions = values.every((value) => typeof value === 'number')
        ? Int32Array.from(values.keys()).sort((a, b) => values[a] - values[b])
        : sortKeys(values.map((value) => sortKeyOf(String(value))));
      this.ascending = positions.map((position) => position + 1);
    }
    return this.ascending;
  }
}
