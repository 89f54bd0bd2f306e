import { DateOrder, guessDateOrder } from '../cells/dates';
import { showsSeconds } from '../cells/lengths';
import { areFractions, guessScale, hasTenStars, scaleInHeading } from '../cells/ratings';
import { tidy } from '../cells/text';
import { Layout } from '../sources/source';
import { Field } from './fields';
import { guessFields } from './guess-fields';
import { headingKey } from './headings';
import { describeNonMovie } from './odd-rows';
import { countCells, isBlankRow, sampleCells, Table } from './table';

/** What the user has said about a column in the preview. */
export interface ColumnChoice {
  readonly field?: Field;
  readonly scale?: number;
  readonly dateOrder?: DateOrder;
}

export interface Column {
  /** Unique within its table, as it is also the key in `extra`. */
  readonly heading: string;
  readonly example: string;
  readonly field: Field;
  /** The best score, for a column of ratings. */
  readonly scale: number | null;
  /** The same, for its cells that are written as stars. */
  readonly starScale: number;
  /** True for a column of lengths in which "6:33" is minutes and seconds. */
  readonly hasSeconds: boolean;
  /** Null where no date depends on it. */
  readonly dateOrder: DateOrder | 'unknown' | null;
  /** True if the cells leave the order open, also once the user has settled it. */
  readonly isOrderInDoubt: boolean;
}

function uniqueHeadings(table: Table): string[] {
  const taken = new Set<string>();
  return table.headings.map((written, column) => {
    const name = tidy(written) || `Column ${column + 1}`;
    let heading = name;
    for (let copy = 2; taken.has(heading); copy++) heading = `${name} (${copy})`;
    taken.add(heading);
    return heading;
  });
}

function scalesOf(
  cells: ReadonlyMap<string, number>,
  field: Field,
  chosen: number | undefined,
  stated: number | undefined,
): Pick<Column, 'scale' | 'starScale'> {
  const isInFractions = (stated ?? 100) === 100 && areFractions(cells.keys());
  const known = chosen ?? (isInFractions ? 1 : stated) ?? (hasTenStars(cells.keys()) ? 10 : null);
  // An average is out of 10 even if every movie in the file is a poor one.
  const scale = known ?? Math.max(field === 'publicRating' ? 10 : 0, guessScale(cells));
  return { scale, starScale: known === 10 ? 10 : 5 };
}

/** A last row of sums must have no say in a scale. */
function withoutTotals(table: Table, fields: readonly Field[]): Table {
  const last = table.rows.findLastIndex((cells) => !isBlankRow(cells));
  const cells = table.rows[last] ?? [];
  const title = tidy(cells[fields.indexOf('title')]);
  const isOdd = describeNonMovie(title, cells, table.headings, fields.indexOf('released'), true);
  return isOdd ? { ...table, rows: table.rows.slice(0, last) } : table;
}

/** Decides each column's field, scale and date order: by the user, else the layout, else its cells. */
export function describeColumns(
  table: Table,
  layout: Layout,
  choices: Readonly<Partial<Record<number, ColumnChoice>>> = {},
): Column[] {
  const taken = new Set(Object.values(choices).map((choice) => choice?.field));
  const known = new Map(Object.entries(layout.fields ?? {}));
  const fixed = table.headings.map((heading, column) => {
    const field = known.get(headingKey(heading));
    const isFree = !field || !taken.has(field);
    if (isFree) taken.add(field);
    return choices[column]?.field ?? (isFree ? field : 'extra');
  });
  const headings = uniqueHeadings(table);
  const fields = guessFields(table, fixed);
  const movies = withoutTotals(table, fields);
  return fields.map((field, column) => {
    const cells = (): Map<string, number> => countCells(movies, column);
    const choice = choices[column];
    const isRating = field === 'rating' || field === 'publicRating';
    const isDate = field === 'watched' || field === 'ratedOn';
    const order = isDate ? guessDateOrder(cells().keys()) : null;
    const stated = layout.scales?.[field] ?? scaleInHeading(table.headings[column]);
    return {
      heading: headings[column],
      example: sampleCells(table, column, 1)[0]?.slice(0, 80) ?? '',
      field,
      ...(isRating
        ? scalesOf(cells(), field, choice?.scale, stated)
        : { scale: null, starScale: 5 }),
      hasSeconds: field === 'length' && [...cells().keys()].some(showsSeconds),
      dateOrder: order && (choice?.dateOrder ?? order),
      isOrderInDoubt: order === 'unknown',
    };
  });
}
