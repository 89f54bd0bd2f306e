import { isRecord } from '@kit/rich-models/converters';
import { refusal } from '../import/import-error';

const MAX_KEYS = 500;

function textOf(value: unknown): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  if (!Array.isArray(value)) return JSON.stringify(value);
  const names = value.map((item: unknown) =>
    isRecord(item) ? (item['name'] ?? item['Name'] ?? item['tag'] ?? item) : item,
  );
  return names.some((name) => typeof name === 'object' && name)
    ? JSON.stringify(value)
    : names.map(textOf).join(' | ');
}

/** Objects become rows under their keys, with "ids.imdb" for a nested one. */
export function tabulate(
  items: readonly unknown[],
  fileName: string,
): { headings: string[] | null; rows: string[][] } {
  if (!items.some(isRecord)) {
    const rows = items.map((item) => (Array.isArray(item) ? item.map(textOf) : [textOf(item)]));
    return { headings: null, rows };
  }
  const columns = new Map<string, number>();
  const fill = (
    row: string[],
    object: Record<string, unknown>,
    prefix: string,
    depth: number,
  ): string[] => {
    for (const key of Object.keys(object)) {
      const value = object[key];
      const heading = prefix + key;
      if (isRecord(value) && depth < 3) {
        fill(row, value, `${heading}.`, depth + 1);
        continue;
      }
      if (!columns.has(heading)) columns.set(heading, columns.size);
      if (columns.size > MAX_KEYS) {
        throw refusal('unsupported', fileName, `its objects have over ${MAX_KEYS} different keys.`);
      }
      row[columns.get(heading) ?? 0] = textOf(value);
    }
    return row;
  };
  const rows = items.map((item) => fill([], isRecord(item) ? item : { title: item }, '', 0));
  for (const row of rows) {
    for (let column = 0; column < row.length; column++) row[column] ??= '';
  }
  return { headings: [...columns.keys()], rows };
}
