/** Text or a number: what a select or a URL can hold. */
export type Value = string | number;

/** What a facet or a sort can hold. A URL's "2014" and "true" match the number and the boolean. */
export type FacetValue = Value | boolean;

/** A value that a row lacks. NaN counts as one too. */
export type Missing = null | undefined;

/** True for null, undefined and NaN. */
export function isMissing(value: unknown): value is Missing {
  return value === null || value === undefined || Number.isNaN(value);
}

/** Gives each distinct value a code, from 1 up, so that a column can be an array of integers. */
export class Dictionary {
  /** By code. Code 0 stands for no value. */
  readonly values: FacetValue[] = [''];

  private readonly codes = new Map<FacetValue, number>();

  encode(value: FacetValue): number {
    let code = this.codes.get(value);
    if (code === undefined) {
      code = this.find(value) || this.values.push(value) - 1;
      // The number is a key too, which saves turning it into text again for every row.
      this.codes.set(value, code).set(String(value), code);
    }
    return code;
  }

  /** 0 for a value that was never seen. A URL's "2014" finds the number 2014. */
  find(value: FacetValue): number {
    return this.codes.get(String(value)) ?? 0;
  }
}
