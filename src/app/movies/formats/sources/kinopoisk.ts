import { isDate, shareOf, Test } from '../columns/cell-tests';
import { sampleCells, Table } from '../columns/table';
import { Source } from './source';

const COLUMNS: readonly Test[] = [
  (cell) => /\p{Script=Cyrillic}/u.test(cell),
  Boolean,
  (cell) => /^\d{4}\b/.test(cell),
  (cell) => /^(\d|10|[-–—])$/.test(cell),
  isDate,
];

/** The file has no headings, so its cells must give it away. */
function matches(table: Table): boolean {
  return (
    !table.hasHeadings &&
    table.headings.length === COLUMNS.length &&
    COLUMNS.every((test, column) => shareOf(sampleCells(table, column, 20), test) > 0.5)
  );
}

export const KINOPOISK: Source = {
  signature: [],
  matches,
  layout: () => ({
    label: 'Kinopoisk',
    fields: {
      column1: 'title',
      column2: 'originalTitle',
      column3: 'released',
      column4: 'rating',
      column5: 'watched',
    },
    scales: { rating: 10 },
    finishRow: ({ record }) => {
      // Only a span of years is kept as text, and only a series has one.
      if (record.released && record.extra?.['Column 3']) record.kind = 'series';
    },
  }),
};
