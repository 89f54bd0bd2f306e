import { isRecord } from '@kit/rich-models/converters';
import { refusal } from '../import/import-error';

const MAX_KEYS = 500;
/** Not a bare bracket: a list of titles may well begin with "[REC]". */
const JSON_START = /^\s*(\[\s*([[{"]|\]\s*$|$)|\{\s*("|\}|'|$))/;
const LEADING_COMMENTS = /^(\s*\/\/.*\n)+/;

export function looksLikeJson(text: string, fileName: string): boolean {
  const head = text.slice(0, 2000).replace(LEADING_COMMENTS, '');
  return JSON_START.test(head) || (/\.json$/i.test(fileName) && /^\s*[[{]/.test(head));
}

/** Also reads JSON Lines, which have an object on each line. */
export function parseJson(text: string, fileName: string): unknown {
  const json = text.replace(LEADING_COMMENTS, '');
  try {
    return JSON.parse(json);
  } catch (error) {
    try {
      return JSON.parse(`[${json.trim().replace(/\}\s*\n\s*\{/g, '},{')}]`);
    } catch {
      throw refusal('damaged', fileName, `its JSON is broken (${(error as Error).message}).`);
    }
  }
}

/** The list in a document: itself, the lists that it wraps, or else the document as one item. */
export function listsIn(json: unknown): [name: string, items: unknown[]][] {
  if (Array.isArray(json)) return [['', json]];
  if (!isRecord(json)) return [];
  const lists = Object.entries(json).filter(
    (entry): entry is [string, unknown[]] => Array.isArray(entry[1]) && entry[1].length > 0,
  );
  const ofObjects = lists.filter(([, items]) => isRecord(items[0]));
  const isOneMovie = Object.keys(json).some((key) => /^title$/i.test(key));
  if (ofObjects.length && !(isOneMovie && 'id' in json)) {
    return lists.filter(([, [first]]) => isRecord(first) || typeof first === 'string');
  }
  return isOneMovie ? [['', [json]]] : lists;
}

function textOf(value: unknown): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'string') return value;
  if (!Array.isArray(value)) return JSON.stringify(value);
  const names = value.map((item: unknown) => (isRecord(item) ? (item['name'] ?? item) : item));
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
  const fill = (row: string[], object: object, prefix: string, depth: number): string[] => {
    for (const [key, value] of Object.entries(object) as [string, unknown][]) {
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
  return {
    headings: [...columns.keys()],
    rows: rows.map((row) => Array.from(row, (cell) => cell ?? '')),
  };
}
