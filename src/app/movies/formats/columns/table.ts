import { keyOf, tidy } from '../cells/text';
import { Meaning } from './fields';
import { rejoinCells } from './odd-rows';

/** Rows of text under headings, whichever kind of file they came from. */
export interface Table {
  readonly name: string;
  /** As written. Empty text where a column has none. */
  readonly headings: readonly string[];
  readonly hasHeadings: boolean;
  /** The whole file, so that `rows[i]` is row `i + 1` to the user. */
  readonly rows: readonly (readonly string[])[];
  /** The index of the first row below the headings. */
  readonly start: number;
  /** What the one heading of a list said of its movies, before its lines were split into columns. */
  readonly caption?: Meaning;
  /** A date that lost its format is a number of days, which some workbooks count from 1904. */
  readonly countsFrom1904?: boolean;
  /** What stood in rows that were blanked for being no movies, by their index. */
  readonly passedOver?: ReadonlyMap<number, string>;
}

export function isBlankRow(row: readonly string[]): boolean {
  return !row.some((cell) => tidy(cell));
}

/** A row's cells, mended if a comma without quotes has split one. */
export function cellsOf({ rows, headings, start }: Table, index: number): readonly string[] {
  const cells = rows[index];
  const joined = cells.length > headings.length && rejoinCells(cells, headings.length);
  if (!joined) return cells;
  // Some programs end every row in a spare comma. Then this one is no longer than the next.
  const next = rows[index > start ? index - 1 : index + 1] ?? [];
  const hasSpare =
    next.length === cells.length && !tidy(cells.at(-1)) && !rejoinCells(next, headings.length);
  return hasSpare ? cells : joined;
}

/** How often each text stands in the column. Scales and date orders are decided on all of them. */
export function countCells(table: Table, column: number): Map<string, number> {
  // Few texts differ, so they are tidied only once they are counted.
  const written = new Map<string, { count: number }>();
  for (let index = table.start; index < table.rows.length; index++) {
    const cell = cellsOf(table, index)[column];
    if (!cell) continue;
    const tally = written.get(cell);
    if (tally) tally.count++;
    else written.set(cell, { count: 1 });
  }
  const counts = new Map<string, number>();
  for (const [cell, { count }] of written) {
    const text = tidy(cell);
    if (text) counts.set(text, (counts.get(text) ?? 0) + count);
  }
  return counts;
}

/** The column's first filled cells: enough to tell what it holds. */
export function sampleCells(table: Table, column: number, size: number): string[] {
  const cells: string[] = [];
  for (let index = table.start; index < table.rows.length && cells.length < size; index++) {
    const cell = tidy(cellsOf(table, index)[column]);
    if (cell) cells.push(cell);
  }
  return cells;
}

/** Gives a row's cell by the key of its heading, or empty text. */
export type CellByKey = (cells: readonly string[], key: string) => string;

export function cellReaderOf({ headings }: Table): CellByKey {
  const columns = new Map(headings.map((heading, column) => [keyOf(tidy(heading)), column]));
  return (cells, key) => tidy(cells[columns.get(key) ?? -1]);
}

/** The file's own name, without folders or extension. */
export function stemOf({ name }: Table): string {
  return name.slice(name.lastIndexOf('/') + 1).replace(/\.\w{2,5}( \(\d+\))?$/, '');
}
