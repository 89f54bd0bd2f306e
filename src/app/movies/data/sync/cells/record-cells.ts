import { isRecord } from '@kit/rich-models/converters';
import { Cell } from './cell';
import { readMembers, readText, writeMembers, writeText } from './shapes';

/** An object merges field by field, and a description like a note. Any other value is one whole. */
export function writeRecord(cell: Cell, value: unknown, time: number): void {
  cell.set(isRecord(value) ? null : value, time);
  if (!isRecord(value)) return;
  const text = typeof value['description'] === 'string' ? value['description'] : null;
  const fields = Object.entries(value).filter(([name]) => name !== 'description' || text === null);
  writeText(cell.part('description'), text, time);
  writeMembers(cell.part('fields'), fields, time);
}

export function readRecord(cell: Cell): unknown {
  const description = readText(cell.part('description'));
  const fields = Object.fromEntries(readMembers(cell.part('fields')));
  return cell.value ?? (description === null ? fields : { ...fields, description });
}
