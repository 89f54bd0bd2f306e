import { isRecord } from '@kit/rich-models/converters';
import { DATE_ORDERS } from '../cells/dates';
import { UNITS } from '../cells/lengths';
import { SCALES } from '../cells/ratings';
import type { ColumnChoice } from '../columns/describe-columns';
import { FIELDS, Meaning, MEANINGS } from '../columns/fields';

/** The collection of the user's records that holds them. */
export const MAPPINGS = 'importMappings';

/** What the user corrected about a file, for the next one with the same headings. */
export interface SavedMapping {
  /** By the key of the column's heading, so that their order does not matter. */
  readonly columns: Readonly<Partial<Record<string, ColumnChoice>>>;
  readonly meaning?: Meaning;
}

/** By the keys of all their headings, sorted. */
export type SavedMappings = Readonly<Partial<Record<string, SavedMapping>>>;

const isAbsentOrIn = (options: object, value: unknown): boolean =>
  value === undefined || (typeof value === 'string' && Object.hasOwn(options, value));

function isColumnChoice(value: unknown): boolean {
  return (
    isRecord(value) &&
    isAbsentOrIn(FIELDS, value['field']) &&
    isAbsentOrIn(UNITS, value['unit']) &&
    isAbsentOrIn(DATE_ORDERS, value['usualOrder']) &&
    value['dateOrder'] === undefined &&
    [undefined, ...SCALES].some((scale) => scale === value['scale'])
  );
}

export function isSavedMapping(value: unknown): value is SavedMapping {
  return (
    isRecord(value) &&
    isAbsentOrIn(MEANINGS, value['meaning']) &&
    isRecord(value['columns']) &&
    Object.values(value['columns']).every(isColumnChoice)
  );
}
