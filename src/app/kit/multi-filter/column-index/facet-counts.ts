import { Dictionary, Value } from './dictionary';
import { fold, wordsOf } from '../text/fold';

export interface FacetOption {
  readonly value: Value;
  readonly count: number;
}

// Folding 40,000 names at each keystroke would take longer than the search.
const foldedValues = new WeakMap<Dictionary, string[]>();

/** How many rows each value of a facet would give, under every filter but the facet's own. */
export class FacetCounts {
  constructor(
    private readonly dictionary: Dictionary,
    private readonly counts: Int32Array,
  ) {}

  of(value: Value): number {
    return this.counts[this.dictionary.find(value)] ?? 0;
  }

  /** The values that some row holds, in no special order. With `text`, those that contain its words. */
  all(text = ''): FacetOption[] {
    const matches = this.matcher(text);
    const options: FacetOption[] = [];
    this.counts.forEach((count, code) => {
      if (count && matches(code)) options.push({ value: this.dictionary.values[code], count });
    });
    return options;
  }

  /** The commonest values, commonest first. It keeps only `limit` at a time, and sorts no others. */
  top(limit: number, text = ''): FacetOption[] {
    const { counts } = this;
    const matches = this.matcher(text);
    const best: FacetOption[] = [];
    let toBeat = 0;
    for (let code = 1; code < counts.length; code++) {
      const count = counts[code];
      if (count <= toBeat || !matches(code)) continue;
      let place = best.length;
      while (place > 0 && best[place - 1].count < count) place--;
      best.splice(place, 0, { value: this.dictionary.values[code], count });
      if (best.length > limit) best.pop();
      if (best.length === limit) toBeat = best.at(-1)?.count ?? Infinity;
    }
    return best;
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
