import { showValue } from '@kit/rich-models/converters';
import { isVideoName } from '../cells/file-names';
import { tidy } from '../cells/text';
import { isTrailerTitle } from '../cells/titles';
import { Findings } from '../import/findings';
import { MAX_TITLE_LENGTH } from '../import/limits';
import { createReader } from './cell-readers';
import { Column } from './describe-columns';
import { finishRow, RowContext } from './finish-row';
import { headingKey } from './headings';
import { describeNonMovie } from './odd-rows';
import { RowDraft } from './row-draft';
import { cellReaderOf, cellsOf, isBlankRow, sampleCells, Table } from './table';

const TITLES_TO_JUDGE = 500;

const quoteRow = (cells: readonly string[]): string =>
  showValue(cells.map(tidy).filter(Boolean).join(', '));

/** Turns each row into an entry. A bad cell costs only itself: its text is kept in `extra`. */
export function readRows(
  table: Table,
  columns: readonly Column[],
  context: RowContext,
  findings: Findings,
): void {
  const { name: file, rows, start } = table;
  const readers = columns.map((column) =>
    createReader(column, context.layout, table.countsFrom1904),
  );
  const {
    decodeCell: decode,
    describeNonMovie: describeBySite,
    finishRow: finishBySite,
  } = context.layout;
  const cellAt = cellReaderOf(table);
  let cells: readonly string[] = [];
  const byKey = (key: string): string => cellAt(cells, key);
  const last = rows.findLastIndex((cells) => !isBlankRow(cells));
  const headings = table.headings.map(tidy);
  const yearColumn = columns.findIndex(({ field }) => field === 'released');
  const profileColumn = columns.findIndex(({ field }) => field === 'profile');
  const idHeading = columns.find(({ field }) => field === 'otherId')?.heading;
  const titleColumn = columns.findIndex(({ field }) => field === 'title');
  // What a site lists as a movie is one, whatever its title looks like.
  const isHomemade = !context.layout.fields;
  const hasFileNames =
    isHomemade && sampleCells(table, titleColumn, TITLES_TO_JUDGE).some(isVideoName);
  const causes: string[] = [];
  let rounded = 0;
  let lostDates = 0;

  for (let index = start; index <= last; index++) {
    const row = index + 1;
    cells = cellsOf(table, index);
    if (context.profile && profileColumn >= 0 && tidy(cells[profileColumn]) !== context.profile)
      continue;
    const draft = new RowDraft();
    if (causes.length) causes.length = 0;
    if (cells !== rows[index])
      causes.push('A comma without quotes had split a cell, which was joined again.');

    for (let column = 0; column < cells.length; column++) {
      const cell = tidy(cells[column]);
      if (!cell) continue;
      const text = decode ? decode(cell) : cell;
      if (column >= readers.length) {
        draft.keep(`Column ${column + 1}`, text);
        causes.push(
          `${showValue(text)} stands beyond the last heading, so cells may have shifted. It was kept as extra text.`,
        );
        continue;
      }
      const expected = readers[column](text, draft);
      if (!expected) continue;
      const { heading } = columns[column];
      draft.keep(heading, text);
      causes.push(`${heading}: ${showValue(text)} is not ${expected}. It was kept as extra text.`);
    }

    const { record } = draft;
    record.title ||= record.originalTitle ?? draft.otherTitle ?? draft.show ?? '';
    if (!record.title) {
      if (!isBlankRow(cells)) findings.skip(file, row, `The row has no title: ${quoteRow(cells)}.`);
      continue;
    }
    if (record.title.length > MAX_TITLE_LENGTH) {
      const cause = `The title is over the limit of ${MAX_TITLE_LENGTH} characters`;
      findings.skip(file, row, `${cause}: ${showValue(record.title)}.`);
      continue;
    }
    if (isHomemade && isTrailerTitle(record.title)) draft.nonMovie = 'a trailer or clip';
    const nonMovie =
      draft.nonMovie ??
      describeBySite?.(byKey) ??
      describeNonMovie(record.title, cells, headings, yearColumn, index === last);
    if (nonMovie) {
      findings.skip(file, row, `This is ${nonMovie}, not a movie: ${quoteRow(cells)}.`);
      continue;
    }
    if (record.title.includes('\n')) {
      causes.push('The title spans several lines, so stray quotes may have joined rows.');
    }
    const cause = finishRow(draft, context, hasFileNames);
    if (cause) causes.push(cause);
    finishBySite?.(draft, byKey);
    for (const each of causes) findings.note(file, row, each);
    if (draft.rounded) rounded++;
    if (draft.lostDate) lostDates++;
    findings.add({ file, row, record, idHeading });
  }
  if (lostDates) {
    findings.note(
      file,
      null,
      `The dates of movies that are marked as planned, begun or not seen (${lostDates} in all) were kept as extra text, and not as viewings.`,
    );
  }
  if (rounded) {
    findings.note(
      file,
      null,
      `Ratings between two half stars were rounded (${rounded} in all), and the scores as written were kept as extra text.`,
    );
  }
}

/** A caption or a remark is no movie, but the user should know that it was passed over. */
export function reportPassedOver(
  { name, rows, start, hasHeadings, passedOver }: Table,
  findings: Findings,
): void {
  for (const [index, cause] of passedOver ?? []) findings.note(name, index + 1, cause);
  rows.slice(0, hasHeadings ? Math.max(0, start - 1) : start).forEach((cells, index) => {
    if (isBlankRow(cells) || /^sep=/i.test(cells[0])) return;
    findings.note(
      name,
      index + 1,
      `This stands above the table, and was not read as a movie: ${quoteRow(cells)}.`,
    );
  });
}

export function reportSecondTable(
  { name, headings }: Table,
  columns: readonly Column[],
  findings: Findings,
): void {
  const keys = headings.map(headingKey);
  const titleKey = keys[columns.findIndex(({ field }) => field === 'title')];
  const twin = columns.find(({ field }, index) => field === 'extra' && keys[index] === titleKey);
  if (!titleKey || !twin) return;
  findings.note(
    name,
    null,
    `“${twin.heading}” looks like a second table beside the first, and is kept only as extra text. To import its movies, move them below the others.`,
  );
}
