// The loops that visit every row. Each is a small function over typed arrays, which a JavaScript
// engine optimises within its first call. An iterator would be several times slower until then.
/* eslint-disable @typescript-eslint/prefer-for-of */

/** The rows that miss for none of the `reasons`. */
export function rowsWithout(misses: Int32Array, reasons: number): Int32Array {
  const kept = new Int32Array(misses.length);
  let count = 0;
  for (let row = 0; row < misses.length; row++) {
    // Writing every row and counting only the kept ones avoids a branch that no CPU can predict.
    kept[count] = row;
    count += +((misses[row] & reasons) === 0);
  }
  return kept.subarray(0, count);
}

/** The rows of `order` that miss for no reason. One that is newer than `misses` is left out. */
export function inOrder(order: Int32Array, misses: Int32Array): Int32Array {
  const kept = new Int32Array(order.length);
  let count = 0;
  for (let index = 0; index < order.length; index++) {
    kept[count] = order[index];
    count += +(misses[order[index]] === 0);
  }
  return kept.subarray(0, count);
}

/** Counts how many of `rows` hold each code. */
export function tally(codes: Int32Array, rows: Int32Array, counts: Int32Array): void {
  for (let index = 0; index < rows.length; index++) counts[codes[rows[index]]]++;
}

/** Puts each row at the next free place of its code. */
export function scatter(codes: Int32Array, rows: Int32Array, nextPlace: Int32Array): Int32Array {
  const placed = new Int32Array(rows.length);
  for (let index = 0; index < rows.length; index++) {
    placed[nextPlace[codes[rows[index]]]++] = rows[index];
  }
  return placed;
}
