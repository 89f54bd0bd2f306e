import { CodeColumn } from './code-column';
import { Dictionary, FacetValue, isMissing, Missing, Value } from './dictionary';
import { tally } from './row-scans';

/** A row's values for one facet: none, one or several. */
export type FacetOf<T, V extends FacetValue = Value> = (
  row: T,
) => V | Missing | readonly (V | Missing)[];

/** The values to keep, any of which will do, or a test such as a range. Null keeps rows with none. */
export type FacetFilter = readonly (FacetValue | null)[] | ((value: Value) => boolean);

const MAX_VALUES = 2 ** 24;

/**
 * Stores each row's whole set of values as one code, so that filtering and counting are plain
 * loops over integers however many genres a row has. A set is a smaller set plus one value, and
 * set 0 is the empty one.
 */
export class FacetColumn<T> {
  readonly dictionary = new Dictionary();
  readonly sets: CodeColumn<T>;

  private readonly smallerSet = [0];
  private readonly addedValue = [0];
  private readonly totals = [0];
  private readonly setOfOne = [0];
  private readonly setOfSeveral = new Map<number, number>();

  constructor(
    private readonly rows: readonly T[],
    valuesOf: FacetOf<T, FacetValue>,
  ) {
    this.sets = new CodeColumn(rows, (row) => {
      const set = this.encode(valuesOf(row));
      this.totals[set]++;
      return set;
    });
  }

  /** Sets `bit` in `misses` for each row that the filter rejects. */
  reject(filter: FacetFilter, misses: Uint16Array, bit: number): void {
    const sets = this.sets.read();
    const wanted = this.wantedValues(filter);
    const missOf = new Int32Array(this.smallerSet.length).fill(bit);
    for (let set = 1; set < missOf.length; set++) {
      missOf[set] = wanted[this.addedValue[set]] ? 0 : missOf[this.smallerSet[set]];
    }
    if (typeof filter !== 'function' && filter.includes(null)) missOf[0] = 0;
    for (let row = 0; row < misses.length; row++) misses[row] |= missOf[sets[row]];
  }

  /** How many of `rows` hold each value, by the value's code. Code 0 counts those with none. */
  count(rows: Int32Array): Int32Array {
    const sets = this.sets.read();
    const bySet = new Int32Array(this.smallerSet.length);
    // A facet that nobody uses has the same set in every row.
    if (this.totals[sets[0]] === this.rows.length) bySet[sets[0]] = rows.length;
    else tally(sets, rows, bySet);
    return this.spread(bySet);
  }

  /** The same for all rows but a few, from running totals and without a scan. */
  countAllBut(rows: readonly number[]): Int32Array {
    const sets = this.sets.read();
    const bySet = new Int32Array(this.totals);
    for (const row of rows) bySet[sets[row]]--;
    return this.spread(bySet);
  }

  private spread(bySet: Int32Array): Int32Array {
    const byValue = new Int32Array(this.dictionary.values.length);
    byValue[0] = bySet[0];
    for (let set = bySet.length - 1; set > 0; set--) {
      byValue[this.addedValue[set]] += bySet[set];
      bySet[this.smallerSet[set]] += bySet[set];
    }
    return byValue;
  }

  private wantedValues(filter: FacetFilter): Uint8Array {
    const { values } = this.dictionary;
    if (typeof filter === 'function') {
      return Uint8Array.from(values, (value) => +filter(value as Value));
    }
    const wanted = new Uint8Array(values.length);
    for (const value of filter) if (value !== null) wanted[this.dictionary.find(value)] = 1;
    return wanted;
  }

  private encode(values: ReturnType<FacetOf<T, FacetValue>>): number {
    if (isMissing(values)) return 0;
    if (typeof values !== 'object') return this.extend(0, values);
    let set = 0;
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      const isRepeat = index > 0 && values.indexOf(value) < index;
      if (!isRepeat && !isMissing(value)) set = this.extend(set, value);
    }
    return set;
  }

  private extend(set: number, value: FacetValue): number {
    const code = this.dictionary.encode(value);
    this.setOfOne[code] ??= this.addSet(0, code);
    if (set === 0) return this.setOfOne[code];
    const key = set * MAX_VALUES + code;
    let larger = this.setOfSeveral.get(key);
    if (larger === undefined) this.setOfSeveral.set(key, (larger = this.addSet(set, code)));
    return larger;
  }

  private addSet(smaller: number, code: number): number {
    this.smallerSet.push(smaller);
    this.totals.push(0);
    return this.addedValue.push(code) - 1;
  }
}
