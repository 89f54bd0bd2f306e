import { once } from 'lodash-es';
import { DateOrder, guessDateOrder } from '../cells/dates';
import { guessMostHours, guessUnit, Unit } from '../cells/lengths';
import { areFractions, guessScale, hasTenStars, scaleInHeading } from '../cells/ratings';
import { tidy } from '../cells/text';
import { Layout } from '../sources/source';
import { isDate, SAMPLE_SIZE } from './cell-tests';
import { Field, isRepeatable } from './fields';
import { guessFields } from './guess-fields';
import { headingKey } from './headings';
import { describeNonMovie } from './odd-rows';
import { countCells, isBlankRow, sampleCells, Table } from './table';

/** What the user has said about a column in the preview. */
export interface ColumnChoice {
  readonly field?: Field;
  readonly scale?: number;
  readonly dateOrder?: DateOrder;
  readonly unit?: Unit;
  /** From a saved mapping. It holds only where this file's dates leave the order open. */
  readonly usualOrder?: DateOrder;
}

/** By the column's index. */
export type ColumnChoices = Readonly<Partial<Record<number, ColumnChoice>>>;

export interface Column {
  /** Unique within its table, as it is also the key in `extra`. */
  readonly heading: string;
  readonly example: string;
  readonly field: Field;
  /** The best score, for a column of ratings. */
  readonly scale: number | null;
  /** The same, for its cells that are written as stars. */
  readonly starScale: number;
  /** In a column of lengths, a clock that begins with more than this is minutes and seconds. */
  readonly mostHours: number;
  /** What the bare numbers in a column of lengths count. Null if it has none. */
  readonly unit: Unit | null;
  /** True for a column of viewings that holds dates, where a dash is no answer. */
  readonly hasDates: boolean;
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
  isOutOfTen: boolean,
  chosen: number | undefined,
  stated: number | undefined,
): Pick<Column, 'scale' | 'starScale'> {
  const isInFractions = (stated ?? 100) === 100 && areFractions(cells.keys());
  const known = chosen ?? (isInFractions ? 1 : stated) ?? (hasTenStars(cells.keys()) ? 10 : null);
  const scale = known ?? Math.max(isOutOfTen ? 10 : 0, guessScale(cells));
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

/** The fields that the user, else the layout, has settled. */
export function fixFields(
  table: Table,
  layout: Layout,
  choices: ColumnChoices = {},
): (Field | undefined)[] {
  const taken = new Set(Object.values(choices).map((choice) => choice?.field));
  const known = new Map(Object.entries(layout.fields ?? {}));
  return table.headings.map((heading, column) => {
    const field = known.get(headingKey(heading) || `column${column + 1}`);
    const isFree = !field || isRepeatable(field) || !taken.has(field);
    if (isFree) taken.add(field);
    return choices[column]?.field ?? (isFree ? field : 'extra');
  });
}

/** Decides each column's field, scale and date order: by the user, else the layout, else its cells. */
export function describeColumns(
  table: Table,
  layout: Layout,
  choices: ColumnChoices = {},
): Column[] {
  const headings = uniqueHeadings(table);
  const fields = guessFields(table, fixFields(table, layout, choices));
  const movies = withoutTotals(table, fields);
  return fields.map((field, column) => {
    const cells = once(() => countCells(movies, column));
    const choice = choices[column];
    const isRating = field === 'rating' || field === 'publicRating';
    const isDated = field === 'watched' || field === 'ratedOn';
    const order = isDated ? guessDateOrder(cells().keys()) : null;
    const stated = layout.scales?.[field] ?? scaleInHeading(table.headings[column]);
    // A few low averages may be those of poor movies. Many are those of a site with five stars.
    const isOutOfTen =
      field === 'publicRating' && (cells().size < 5 || /imdb|tmdb/i.test(headings[column]));
    const unit = field === 'length' ? guessUnit(headings[column], cells().keys()) : null;
    return {
      heading: headings[column],
      example: sampleCells(table, column, 1)[0]?.slice(0, 80) ?? '',
      field,
      ...(isRating
        ? scalesOf(cells(), isOutOfTen, choice?.scale, stated)
        : { scale: null, starScale: 5 }),
      mostHours: field === 'length' ? guessMostHours(cells().keys()) : 0,
      unit: unit && (choice?.unit ?? unit),
      hasDates: field === 'watched' && sampleCells(table, column, SAMPLE_SIZE).some(isDate),
      dateOrder:
        order && (choice?.dateOrder ?? (order === 'unknown' ? choice?.usualOrder : null) ?? order),
      isOrderInDoubt: order === 'unknown',
    };
  });
}
