/** A row to render, and the key to track it by. */
export interface Slot {
  /** The row's place in the whole list. */
  readonly index: number;
  readonly key: number;
}

/** A row that stays keeps its key. New rows take the freed keys in order, so few elements move. */
export function recycle(before: readonly Slot[], indexes: readonly number[]): Slot[] {
  const staying = new Map(before.map((slot) => [slot.index, slot]));
  const freed = before.filter(({ index }) => !indexes.includes(index)).map(({ key }) => key);
  let lastKey = Math.max(0, ...before.map(({ key }) => key));
  return indexes.map((index) => staying.get(index) ?? { index, key: freed.shift() ?? ++lastKey });
}
