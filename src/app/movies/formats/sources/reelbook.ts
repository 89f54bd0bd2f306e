import { newId } from '../../domain/new-id';
import { isRecord } from '@kit/rich-models/converters';
import { BACKUP_FORMAT } from '../backup/backup-format';
import { BackupContents } from '../backup/read-backup';
import { parseDate } from '../cells/dates';
import { tidy } from '../cells/text';
import { Column } from '../columns/describe-columns';
import { headingKey } from '../columns/headings';
import { describeNonMovie } from '../columns/odd-rows';
import { isBlankRow, Table } from '../columns/table';
import { ID_HEADING } from '../export/library-columns';
import { readLibraryCsvRow } from '../export/library-csv';
import { Findings } from '../import/findings';

/** A script may well hand back only the `movies` of a backup. As a table, they would lose detail. */
export function rewrapBackup(json: unknown): unknown {
  const isOurs = (item: unknown): boolean =>
    isRecord(item) && Array.isArray(item['viewings']) && 'publicRating' in item;
  return Array.isArray(json) && isOurs(json[0]) ? { format: BACKUP_FORMAT, movies: json } : json;
}

export function addBackup(
  file: string,
  { movies, problems, records, settings }: BackupContents,
  findings: Findings,
): void {
  for (const { row, cause, skipped } of problems)
    findings[skipped ? 'skip' : 'note'](file, row, cause);
  for (const record of records) findings.addRecord(record);
  for (const [name, value] of Object.entries(settings)) findings.settings.set(name, value);
  for (const { row, record, poster } of movies) {
    const posterId = poster && newId();
    if (poster && posterId) findings.posters.set(posterId, poster);
    findings.add({ file, row, record: posterId ? { ...record, posterId } : record });
  }
}

/** Our own CSV. Only the order of day and month is open, because Excel respells dates on saving. */
export function addLibraryRows(
  table: Table,
  dateOrder: Column['dateOrder'],
  findings: Findings,
): void {
  const { name: file, rows, start } = table;
  // Cells are read to the letter, unless another program has padded them, headings and all.
  const isPadded = table.headings.some((heading) => /^\s|^title\s+$/i.test(heading));
  const unpad = (cells: readonly string[]): readonly string[] =>
    isPadded ? cells.map(tidy) : cells;
  const headings = unpad(table.headings);
  const idColumn = headings.map(headingKey).indexOf(headingKey(ID_HEADING));
  const last = rows.findLastIndex((cells) => !isBlankRow(cells));
  const readDate = (cell: string): string | null =>
    parseDate(tidy(cell), dateOrder === 'month' ? 'month' : 'day') ?? null;
  const ids = new Set<string>();
  for (let index = start; index <= last; index++) {
    if (isBlankRow(rows[index])) continue;
    const row = index + 1;
    const { record, problems } = readLibraryCsvRow(headings, unpad(rows[index]), readDate);
    if (!record.title.trim()) {
      findings.skip(file, row, 'The row has no title.');
      continue;
    }
    const isTotals =
      index === last &&
      !tidy(rows[index][idColumn]) &&
      describeNonMovie(record.title, [], headings, -1, true);
    if (isTotals || record.id === ID_HEADING) {
      findings.skip(file, row, 'This is a row of totals or headings, not a movie.');
      continue;
    }
    for (const cause of problems) findings.note(file, row, cause);
    // A row that was copied as the start of another movie has an id that is not its own.
    const id = ids.has(record.id) ? newId() : record.id;
    ids.add(id);
    findings.add({ file, row, record: id === record.id ? record : { ...record, id } });
  }
}
