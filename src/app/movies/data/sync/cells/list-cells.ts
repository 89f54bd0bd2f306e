import { ListEntry } from '@movies/domain/movie-parts';
import { sameJson } from '../../record-table';
import { Cell } from './cell';
import { keepEntries, livingEntries, markAlive, readText, writeText } from './shapes';

export function readLists(cell: Cell): ListEntry[] {
  return livingEntries(cell).map(([name, part]) => ({
    name,
    position: part.part('position').value as number | null,
    note: readText(part.part('note')) ?? undefined,
  }));
}

export function writeLists(cell: Cell, lists: readonly ListEntry[], time: number): void {
  const before = new Map(readLists(cell).map((entry) => [entry.name, entry]));
  for (const entry of lists) {
    if (sameJson(before.get(entry.name), entry)) continue;
    const part = cell.part(entry.name);
    markAlive(part, entry, time);
    part.part('position').set(entry.position, time);
    writeText(part.part('note'), entry.note ?? null, time);
  }
  keepEntries(
    cell,
    lists.map(({ name }) => name),
    time,
  );
}
