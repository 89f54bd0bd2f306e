import { Dictionary, FacetValue, Value } from './dictionary';
import { fold, wordsOf } from '../text/fold';

/** One choice in a facet. */
export interface FacetOption<V extends FacetValue = Value> {
  /** As the first row that holds it gave it. */
  readonly value: V;
  /** How many rows choosing it would give. */
  readonly count: number;
}

// Folding 40,000 names at each keystroke would take longer than the search.
const foldedValues = new WeakMap<Dictionary, string[]>();

/** How many rows each value of a facet would give, under every filter but the facet's own. */
export class FacetCounts<V extends FacetValue = Value> {
  constructor(
    private readonly dictionary: Dictionary,
    private readonly counts: Int32Array,
  ) {}

  /** The count for one value. Null counts the rows that have none. */
  of(value: FacetValue | null): number {
    if (value === null) return this.counts[0];
    const code = this.dictionary.find(value);
    return code && (this.counts[code] ?? 0);
  }

  /** The values that some row holds, in no special order. With `text`, those that contain its words. */
  all(text = ''): FacetOption<V>[] {
    const matches = this.matcher(text);
    const options: FacetOption<V>[] = [];
    this.counts.forEach((count, code) => {
      if (code && count && matches(code)) options.push(this.option(code));
    });
    return options;
  }

  /** The commonest values, commonest first. It keeps only `limit` at a time, and sorts no others. */
  top(limit: number, text = ''): FacetOption<V>[] {
    const { counts } = this;
    const matches = this.matcher(text);
    const best: FacetOption<V>[] = [];
    let toBeat = 0;
    for (let code = 1; code < counts.length; code++) {
      const count = counts[code];
      if (count <= toBeat || !matches(code)) continue;
      let place = best.length;
      while (place > 0 && best[place - 1].count < count) place--;
      best.splice(place, 0, this.option(code));
      if (best.length > limit) best.pop();
      if (best.length === limit) toBeat = best.at(-1)?.count ?? Infinity;
    }
    return best;
  }

  private option(code: number): FacetOption<V> {
    return { value: this.dictionary.values[code] as V, count: this.counts[code] };
  }

  private matcher(text: string): (code: number) => boolean {
    const words = wordsOf(text);
    if (!words.length) return () => true;
    const folded = foldedValues.get(this.dictionary) ?? [];
    foldedValues.set(this.dictionary, folded);
    for (const value of this.dictionary.values.slice(folded.length)) folded.push(fold(`${value}`));
    return (code) => words.every((word) => folded[code].includes(word));
  }
}
