import { tidy } from '../cells/text';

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
}

const SAMPLE_SIZE = 500;

export function isBlankRow(row: readonly string[]): boolean {
  return !row.some((cell) => tidy(cell));
}

/** The column's distinct cells, from top to bottom. */
export function distinctCells({ rows, start }: Table, column: number): string[] {
  const cells = new Set<string>();
  for (let index = start; index < rows.length; index++) cells.add(rows[index][column]);
  return Array.from(cells, tidy).filter(Boolean);
}

/** The column's first filled cells: enough to tell what it holds. */
export function sampleCells({ rows, start }: Table, column: number, size = SAMPLE_SIZE): string[] {
  const cells: string[] = [];
  for (let index = start; index < rows.length && cells.length < size; index++) {
    const cell = tidy(rows[index][column]);
    if (cell) cells.push(cell);
  }
  return cells;
}

/** The file's own name, without folders or extension. */
export function stemOf({ name }: Table): string {
  return name.slice(name.lastIndexOf('/') + 1).replace(/\.\w{2,5}( \(\d+\))?$/, '');
}
