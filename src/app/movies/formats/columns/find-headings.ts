import { parseDate } from '../cells/dates';
import { isScore } from '../cells/ratings';
import { tidy } from '../cells/text';
import { sourceOf } from '../sources/sources';
import { meaningOfCaption, suggestFields } from './headings';
import { isBlankRow, Table } from './table';

type Rows = Table['rows'];

/** Headings are looked for this far down, below any title or export details. */
export const HEAD_ROWS = 40;
const MAX_COLUMNS = 1000;
const KNOWN_LAYOUT = 100;

const filled = (row: readonly string[]): string[] =>
  row.slice(0, MAX_COLUMNS).map(tidy).filter(Boolean);

const median = (widths: number[]): number => widths.sort((a, b) => a - b)[widths.length >> 1] ?? 1;

export const isValue = (cell: string): boolean =>
  /\d/.test(cell) && (isScore(cell) || parseDate(cell, 'day') !== undefined);

/** How much a row looks like headings, by the number of fields that it names. */
function scoreOf(row: readonly string[]): number {
  const cells = filled(row);
  // In a list, "# Movies", "Watched:" and "- Film" head no column.
  if (row.length === 1 && /^(#+|[-*+]) |:$/.test(cells[0] ?? '')) return 0;
  if (sourceOf(cells)) return KNOWN_LAYOUT;
  const fields = new Set(cells.flatMap((cell) => suggestFields(cell)[0]?.field ?? []));
  return fields.size > 1 || !cells.some(isValue) ? fields.size : 0;
}

/** The row that names the most fields. */
export function findNamedHeadings(rows: Rows): { index: number; score: number } | null {
  const head = rows.slice(0, HEAD_ROWS);
  // Most files begin with their headings, and it is slow to try every cell below as a name.
  const top = scoreOf(head[0] ?? []);
  const width = Math.max(0, ...head.map(({ length }) => length));
  if (top > 2 && top * 2 > width && filled(head[0]).length === width)
    return { index: 0, score: top };
  const scores = head.map(scoreOf);
  const score = Math.max(0, ...scores);
  if (score > 1) return { index: scores.indexOf(score), score };
  // One name proves little, as "Film" is also a title. It must head the first row of full width.
  const index = firstFullRow(head);
  return scores[index] && !isLoneTitle(head[index]) ? { index, score } : null;
}

/** Alone on its line, "Tag" or "Notes" is a film: a sole column can only hold titles or ids. */
function isLoneTitle(row: readonly string[]): boolean {
  if (row.length > 1 || meaningOfCaption(row)) return false;
  return !suggestFields(row[0]).some(({ field }) => /^(title|originalTitle|imdb)$/.test(field));
}

function firstFullRow(head: Rows): number {
  const widths = head.map((row) => filled(row).length);
  const usual = median(widths.filter(Boolean));
  const first = widths.findIndex(Boolean);
  // A narrow first row is a caption, unless it is a title column's heading over unnamed columns.
  const isHeading =
    first >= 0 && widths[first + 1] > 0 && scoreOf(head[first]) > 0 && !scoreOf(head[first + 1]);
  return isHeading ? first : widths.findIndex((width) => width >= Math.min(usual, 2));
}

/** Headings in words that we do not know: text above a column of nothing but numbers. */
function looksLikeHeadings(head: Rows, index: number): boolean {
  const cells = head[index]?.map(tidy) ?? [];
  if (cells.length < 2 || cells.some(isValue)) return false;
  return cells.some((cell, column) => {
    const below = filled(head.slice(index + 1).map((row) => row[column]));
    return cell && below.length > 0 && below.filter(isValue).length >= below.length * 0.8;
  });
}

/** Above a table without headings, only a gap or a comment sign tells a caption from a title. */
function captionRows(head: Rows, first: number): number {
  const above = head.slice(0, Math.max(0, first));
  return above.findLastIndex((row) => /^(# |sep=|$)/i.test(filled(row)[0] ?? '')) + 1;
}

/** `hasHeadings` is the user's word on it, if they gave one. */
export function toTable(name: string, rows: Rows, hasHeadings?: boolean): Table {
  const head = rows.slice(0, HEAD_ROWS);
  const first = firstFullRow(head);
  const fallback = (hasHeadings ?? looksLikeHeadings(head, first)) ? first : -1;
  const index = hasHeadings === false ? -1 : (findNamedHeadings(rows)?.index ?? fallback);
  if (index >= 0) {
    const headings = rows[index].slice(0, MAX_COLUMNS);
    return { name, headings, hasHeadings: true, rows, start: index + 1 };
  }
  // The usual width, not the greatest: a wider row may be one whose title has a bare comma.
  const width = median(
    rows
      .slice(0, 1000)
      .filter((row) => !isBlankRow(row))
      .map(({ length }) => length),
  );
  const headings = Array<string>(Math.min(width, MAX_COLUMNS)).fill('');
  return {
    name,
    headings,
    hasHeadings: false,
    rows,
    start: hasHeadings === false || width === 1 ? 0 : captionRows(head, first),
  };
}
