import { sortKeyOf, sortKeys } from './sort-text';

export interface Ordering<T> {
  readonly textOf: (row: T) => string;
  /** Orders rows of the same text. Without it, an edited row moves behind its namesakes. */
  readonly tieBreak?: (a: T, b: T) => number;
}

/** Every row in the default order, which also settles the ties of every other sort. */
export class BaseOrder<T> {
  private order?: Int32Array;

  constructor(
    private readonly rows: readonly T[],
    private readonly ordering: Ordering<T>,
  ) {}

  /** The array is never changed afterwards, so a result may keep it. */
  read(): Int32Array {
    this.order ??= sortKeys(
      this.rows.map((_, row) => this.keyOf(row)),
      (a, b) => this.breakTie(a, b),
    );
    while (this.order.length < this.rows.length) this.order = this.withNextRow(this.order);
    return this.order;
  }

  private withNextRow(order: Int32Array): Int32Array {
    const row = order.length;
    const key = this.keyOf(row);
    let low = 0;
    let high = order.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      const other = this.keyOf(order[middle]);
      if (other === key ? this.breakTie(order[middle], row) < 0 : other < key) low = middle + 1;
      else high = middle;
    }
    const longer = new Int32Array(order.length + 1);
    longer.set(order.subarray(0, low));
    longer[low] = row;
    longer.set(order.subarray(low), low + 1);
    return longer;
  }

  private keyOf(row: number): string {
    return sortKeyOf(this.ordering.textOf(this.rows[row]));
  }

  private breakTie(a: number, b: number): number {
    return this.ordering.tieBreak?.(this.rows[a], this.rows[b]) || a - b;
  }
}
