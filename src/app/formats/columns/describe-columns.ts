import { DateOrder, guessDateOrder } from '../cells/dates';
import { guessScale, scaleInHeading } from '../cells/ratings';
import { tidy } from '../cells/text';
import { Layout } from '../sources/source';
import { Field } from './fields';
import { guessFields } from './guess-fields';
import { headingKey } from './headings';
import { countCells, sampleCells, Table } from './table';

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

function scaleOf(table: Table, column: number, field: Field, layout: Layout): number {
  const stated = layout.scales?.[field] ?? scaleInHeading(table.headings[column]);
  if (stated) return stated;
  const guessed = guessScale(countCells(table, column));
  // An average is out of 10 even if every movie in the file is a poor one.
  return field === 'publicRating' ? Math.max(10, guessed) : guessed;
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
  return guessFields(table, fixed).map((field, column) => {
    const choice = choices[column];
    const isRating = field === 'rating' || field === 'publicRating';
    const isDate = field === 'watched' || field === 'ratedOn';
    const order = isDate ? guessDateOrder(countCells(table, column).keys()) : null;
    return {
      heading: headings[column],
      example: sampleCells(table, column, 1)[0]?.slice(0, 80) ?? '',
      field,
      scale: isRating ? (choice?.scale ?? scaleOf(table, column, field, layout)) : null,
      dateOrder: order && (choice?.dateOrder ?? order),
      isOrderInDoubt: order === 'unknown',
    };
  });
}
