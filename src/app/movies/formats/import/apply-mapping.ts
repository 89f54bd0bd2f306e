import { isEqual, isUndefined, omitBy } from 'lodash-es';
import { ColumnChoice } from '../columns/describe-columns';
import { headingKey } from '../columns/headings';
import { isBlankRow, Table } from '../columns/table';
import { Layout } from '../sources/source';
import { FileChoices, MappingState } from './import-plan';
import { SavedMapping, SavedMappings } from './saved-mapping';

/** A repeated or blank heading is told apart by its turn. */
function keysOf(headings: readonly string[]): string[] {
  const turns = new Map<string, number>();
  return headings.map(headingKey).map((key) => {
    const turn = (turns.get(key) ?? 0) + 1;
    turns.set(key, turn);
    return key && turn === 1 ? key : `${key}#${turn}`;
  });
}

const mappingKeyOf = (headings: readonly string[]): string => keysOf(headings).sort().join(',');

function own<T>(values: Readonly<Partial<Record<string, T>>>, key: string): T | undefined {
  return Object.hasOwn(values, key) ? values[key] : undefined;
}

/** Headings that only the user had recognised are known again by their saved mapping. */
export function withSavedHeadings(table: Table, mappings: SavedMappings): Table {
  if (table.hasHeadings) return table;
  const index = table.rows.findIndex((row, at) => at >= table.start && !isBlankRow(row));
  const headings = table.rows[index] ?? [];
  const isKnown = own(mappings, mappingKeyOf(headings));
  return isKnown ? { ...table, headings, hasHeadings: true, start: index + 1 } : table;
}

/** Lays this file's choices over the mapping saved for its headings, and says what saving would keep. */
export function applyMapping(
  table: Table,
  layout: Layout,
  choices: FileChoices,
  mappings: SavedMappings,
): { choices: FileChoices; mapping: MappingState | null } {
  if (!table.hasHeadings) return { choices, mapping: null };
  const key = mappingKeyOf(table.headings);
  const saved = own(mappings, key);
  const keys = keysOf(table.headings);
  const columns = keys.map((heading, column): ColumnChoice => ({
    ...(saved && own(saved.columns, heading)),
    ...choices.columns?.[column],
  }));
  // Where a file's name says what its movies are, the next one's may say something else.
  const isMeaningOpen = (layout.meaning ?? 'none') === 'none';
  const meaning = choices.meaning ?? (isMeaningOpen ? saved?.meaning : undefined);
  const lasting = columns.map(
    ({ dateOrder, usualOrder, ...choice }, column): [string, ColumnChoice] => [
      keys[column],
      omitBy({ ...choice, usualOrder: dateOrder ?? usualOrder }, isUndefined),
    ],
  );
  const lastingMeaning = isMeaningOpen ? meaning : saved?.meaning;
  const current: SavedMapping = {
    columns: Object.fromEntries(lasting.filter(([, choice]) => Object.keys(choice).length)),
    ...(lastingMeaning && { meaning: lastingMeaning }),
  };
  const isCorrected =
    !isEqual(current, saved ?? { columns: {} }) || (!saved && choices.hasHeadings);
  return {
    choices: { ...choices, columns: { ...columns }, meaning },
    mapping: { key, isSaved: Boolean(saved), unsaved: isCorrected ? current : null },
  };
}
