import { sortKeyOf, sortKeys } from '../text/sort-text';

const [LETTER_A, LETTER_Z, LOWER_CASE] = [0x61, 0x7a, 0x20];

/** The default order of an index. */
export interface Ordering<T> {
  /** The text to order by, without regard to case or accents. */
  readonly textOf: (row: T) => string;
  /** Orders rows of the same text. Without it, an edited row moves behind its namesakes. */
  readonly tieBreak?: (a: T, b: T) => number;
}

/** Every row in the default order, which also settles the ties of every other sort. */
export class BaseOrder<T> {
  private order?: Int32Array;
  private keys: string[] = [];

  constructor(
    private readonly rows: readonly T[],
    private readonly ordering: Ordering<T>,
  ) {}

  get isBuilt(): boolean {
    return !!this.order;
  }

  read(): Int32Array {
    if (!this.order) {
      this.makeKeys(this.rows.length);
      this.order = sortKeys(this.keys, (a, b) => this.breakTie(a, b));
      this.keys = [];
    }
    while (this.order.length < this.rows.length) this.order = this.withNextRow(this.order);
    return this.order;
  }

  /** Does part of the work of the first `read`. */
  makeKeys(count: number): void {
    while (!this.order && this.keys.length < count) this.keys.push(this.keyOf(this.keys.length));
  }

  /** The first few of `rows`, without sorting the rest: enough for a first screen. */
  first(limit: number, rows: Int32Array): number[] {
    const best: { row: number; key: string }[] = [];
    let lastInitial = Infinity;
    rows.forEach((row) => {
      // Most rows are ruled out by a plain first letter, before their key is made.
      const initial = this.ordering.textOf(this.rows[row]).charCodeAt(0) | LOWER_CASE;
      if (initial > lastInitial && initial >= LETTER_A && initial <= LETTER_Z) return;
      const key = this.keyOf(row);
      let place = best.length;
      while (place && !this.precedes(best[place - 1].row, best[place - 1].key, row, key)) place--;
      if (place < limit) best.splice(place, 0, { row, key });
      if (best.length > limit) best.pop();
      if (best.length === limit) lastInitial = best[limit - 1].key.charCodeAt(0);
    });
    return best.map(({ row }) => row);
  }

  private withNextRow(order: Int32Array): Int32Array {
    const row = order.length;
    const key = this.keyOf(row);
    let low = 0;
    let high = order.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      const other = order[middle];
      if (this.precedes(other, this.keyOf(other), row, key)) low = middle + 1;
      else high = middle;
    }
    const longer = new Int32Array(order.length + 1);
    longer.set(order.subarray(0, low));
    longer[low] = row;
    longer.set(order.subarray(low), low + 1);
    return longer;
  }

  private precedes(a: number, keyOfA: string, b: number, keyOfB: string): boolean {
    return keyOfA === keyOfB ? this.breakTie(a, b) < 0 : keyOfA < keyOfB;
  }

  private keyOf(row: number): string {
    return sortKeyOf(this.ordering.textOf(this.rows[row]));
  }

  private breakTie(a: number, b: number): number {
    return this.ordering.tieBreak?.(this.rows[a], this.rows[b]) || a - b;
  }
}
