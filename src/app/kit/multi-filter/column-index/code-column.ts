/** One integer for each row. Rows are only ever appended, and are encoded when first needed. */
export class CodeColumn<T> {
  private codes = new Int32Array(0);
  private size = 0;

  constructor(
    private readonly rows: readonly T[],
    private readonly encode: (row: T) => number,
  ) {}

  /** The codes of at least the first `count` rows. */
  read(count = this.rows.length): Int32Array {
    const { rows } = this;
    if (this.codes.length < count) {
      // The spare room keeps the next edits from copying the column.
      const larger = new Int32Array(rows.length + 1024);
      larger.set(this.codes);
      this.codes = larger;
    }
    for (; this.size < count; this.size++) this.codes[this.size] = this.encode(rows[this.size]);
    return this.codes;
  }
}
