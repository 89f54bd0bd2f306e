export type Value = string | number;

/** Gives each distinct value a code, from 1 up, so that a column can be an array of integers. */
export class Dictionary {
  /** By code. Code 0 stands for no value. */
  readonly values: Value[] = [''];

  private readonly codes = new Map<Value, number>();

  encode(value: Value): number {
    let code = this.codes.get(value);
    if (code === undefined) {
      code = this.find(value) || this.values.push(value) - 1;
      // The number is a key too, which saves turning it into text again for every row.
      this.codes.set(value, code).set(String(value), code);
    }
    return code;
  }

  /** 0 for a value that was never seen. A URL's "2014" finds the number 2014. */
  find(value: Value): number {
    return this.codes.get(String(value)) ?? 0;
  }
}
