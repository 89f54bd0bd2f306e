import { Cell } from './cell';
import { compareText, shortName } from './hash';

const BREAK = '\n\n';

/** Each text is a part of its own. An edit removes those it saw, so one it did not see stays. */
export function writeText(cell: Cell, text: string | null, time: number): void {
  if (text === readText(cell)) return;
  cell.setParts(new Map(text === null ? [] : [[shortName(text), text]]), time);
}

export function readText(cell: Cell): string | null {
  const texts = [...new Set(cell.filled().map(([, { value }]) => String(value)))];
  const isQuoted = (text: string): boolean =>
    texts.some((other) => other !== text && (BREAK + other + BREAK).includes(BREAK + text + BREAK));
  return texts.length ? texts.filter((text) => !isQuoted(text)).join(BREAK) : null;
}

/** The order is one value and each member another, so that members added apart both stay. */
export function writeMembers(cell: Cell, members: [string, unknown][], time: number): void {
  // In a list of its own, a member's null is not taken for its removal.
  const values = new Map(members.map(([name, value]) => [name, value === null ? [] : [value]]));
  cell.setParts(values, time);
  writeOrder(cell, [...values.keys()], time);
}

export function readMembers(cell: Cell): [string, unknown][] {
  return inOrder(cell, cell.filled()).map(([name, { value }]) => [
    name,
    (value as unknown[])[0] ?? null,
  ]);
}

/** Each edit of an entry leaves a mark, and a removal clears only those it saw. So an edit beats it. */
export function markAlive(entry: Cell, content: object, time: number): void {
  entry.part('alive').setParts(new Map([[shortName(JSON.stringify([time, content])), 1]]), time);
}

/** For members that have fields of their own. Removes all but those named, and sets their order. */
export function keepEntries(cell: Cell, names: readonly string[], time: number): void {
  const staying = new Set(names);
  for (const [name, entry] of cell.parts) {
    if (staying.has(name)) continue;
    entry.part('alive').setParts(new Map(), time);
    // A deleted review leaves the server. A device that edited it still has all of it.
    for (const field of entry.parts.keys()) if (field !== 'alive') entry.parts.delete(field);
  }
  writeOrder(cell, names, time);
}

export function livingEntries(cell: Cell): [string, Cell][] {
  const living = [...cell.parts].filter(([, entry]) => entry.part('alive').filled().length);
  return inOrder(
    cell,
    living.sort(([a], [b]) => compareText(a, b)),
  );
}

function writeOrder(cell: Cell, names: readonly string[], time: number): void {
  cell.set(names.length ? names : null, time);
}

/** Parts that the winning order does not know go last. */
function inOrder(cell: Cell, parts: [string, Cell][]): [string, Cell][] {
  const order: unknown[] = Array.isArray(cell.value) ? cell.value : [];
  const places = new Map(order.map((name, place) => [name, place]));
  const placeOf = (name: string): number => places.get(name) ?? order.length;
  return parts.toSorted(([a], [b]) => placeOf(a) - placeOf(b));
}
