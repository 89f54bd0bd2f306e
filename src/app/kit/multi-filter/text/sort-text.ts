import { fold } from './fold';

const DIGITS = /\d+/g;

/**
 * Text that `<` puts in the order people expect: "Éclair" among the Es, and "Rocky 2" before
 * "Rocky 10". Comparing such keys is several times quicker than `Intl.Collator`.
 */
export function sortKeyOf(text: string): string {
  return fold(text).replace(DIGITS, (digits) => digits.padStart(8, '0'));
}

/** The positions of `keys` in ascending order. `tieBreak` orders the positions of equal keys. */
export function sortKeys(
  keys: readonly string[],
  tieBreak: (a: number, b: number) => number = (a, b) => a - b,
): Int32Array {
  const order = Int32Array.from(keys, (_, position) => position);
  const letterAt = new Int32Array(keys.length);

  // Three-way radix quicksort: it reads a shared beginning such as "the " once for each key,
  // where a comparison sort reads it again in every comparison.
  const pending = [[0, keys.length, 0, 0]];
  for (let range; (range = pending.pop());) {
    const [start, end, depth, isLoaded] = range;
    if (end - start < 2) continue;
    for (let index = start; index < end && !isLoaded; index++) {
      const key = keys[order[index]];
      letterAt[index] = depth < key.length ? key.charCodeAt(depth) : -1;
    }
    const pivot = letterAt[(start + end) >>> 1];
    const [below, above] = partition(letterAt, order, start, end, pivot);
    if (below - start > 1) pending.push([start, below, depth, 1]);
    if (end - above > 1) pending.push([above, end, depth, 1]);
    if (above - below < 2) continue;
    if (pivot >= 0) pending.push([below, above, depth + 1, 0]);
    else order.subarray(below, above).sort(tieBreak);
  }
  return order;
}

/** Moves smaller letters to the front and larger ones to the back, and gives the range between. */
function partition(
  letters: Int32Array,
  order: Int32Array,
  start: number,
  end: number,
  pivot: number,
): [number, number] {
  let below = start;
  let above = end;
  for (let index = start; index < above;) {
    const letter = letters[index];
    if (letter === pivot) {
      index++;
      continue;
    }
    const target = letter < pivot ? below++ : --above;
    const position = order[index];
    letters[index] = letters[target];
    order[index] = order[target];
    letters[target] = letter;
    order[target] = position;
    if (letter < pivot) index++;
  }
  return [below, above];
}
