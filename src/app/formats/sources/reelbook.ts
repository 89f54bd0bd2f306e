import { newId } from '../../domain/new-id';
import { BackupContents } from '../backup/read-backup';
import { parseDate } from '../cells/dates';
import { tidy } from '../cells/text';
import { Column } from '../columns/describe-columns';
import { isBlankRow, Table } from '../columns/table';
import { readLibraryCsvRow } from '../export/library-csv';
import { Findings } from '../import/findings';

export function addBackup(
  file: string,
  { movies, problems }: BackupContents,
  findings: Findings,
): void {
  for (const { row, cause, skipped } of problems)
    findings[skipped ? 'skip' : 'note'](file, row, cause);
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
  const { name: file, headings, rows, start } = table;
  const readDate = (cell: string): string | null =>
    parseDate(tidy(cell), dateOrder === 'month' ? 'month' : 'day') ?? null;
  const ids = new Set<string>();
  for (let index = start; index < rows.length; index++) {
    if (isBlankRow(rows[index])) continue;
    const row = index + 1;
    const { record, problems } = readLibraryCsvRow(headings, rows[index], readDate);
    if (!record.title.trim()) {
      findings.skip(file, row, 'The row has no title.');
      continue;
    }
    for (const cause of problems) findings.note(file, row, cause);
    // A row that was copied as the start of another movie has an id that is not its own.
    const id = ids.has(record.id) ? newId() : record.id;
    ids.add(id);
    findings.add({ file, row, record: id === record.id ? record : { ...record, id } });
  }
}
