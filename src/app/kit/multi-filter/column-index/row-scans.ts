// The loops that visit every row. Each is a small function over typed arrays, which a JavaScript
// engine optimises within its first call. An iterator would be several times slower until then.
/* eslint-disable @typescript-eslint/prefer-for-of */

let scratch = new Int32Array(0);

/** Fresh memory costs more than the scan that fills it, so scans share this and copy their result. */
function scratchFor(length: number): Int32Array {
  if (scratch.length < length) scratch = new Int32Array(length + 1024);
  return scratch;
}

/** The rows that miss for none of the `reasons`. */
export function rowsWithout(misses: Uint16Array, reasons: number): Int32Array {
  const kept = scratchFor(misses.length);
  let count = 0;
  for (let row = 0; row < misses.length; row++) {
    // Writing every row and counting only the kept ones avoids a branch that no CPU can predict.
    // Only 0 turns negative when 1 is taken from it, so the sign bit is 1 for a row to keep.
    kept[count] = row;
    count += ((misses[row] & reasons) - 1) >>> 31;
  }
  return kept.slice(0, count);
}

/** The first rows of `order` that miss for no reason. One that is newer than `misses` is left out. */
export function inOrder(order: Int32Array, misses: Uint16Array, limit: number): Int32Array {
  const kept = scratchFor(order.length);
  let count = 0;
  for (let index = 0; index < order.length && count < limit; index++) {
    const row = order[index];
    kept[count] = row;
    if (row < misses.length) count += (misses[row] - 1) >>> 31;
  }
  return kept.slice(0, count);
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
