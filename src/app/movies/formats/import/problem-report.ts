import { DIALECTS, guard, toLine } from '../export/spreadsheet';
import { Problem } from './findings';

/** The problems as CSV. Names and causes quote the user's files, so they are guarded as text. */
export function writeProblemReport(problems: readonly Problem[]): string {
  const rows = problems.map(({ file, row, cause, skipped }) => [
    guard(file),
    String(row ?? ''),
    skipped ? 'yes' : 'no',
    guard(cause),
  ]);
  const lines = [['File', 'Row', 'Skipped', 'Cause'], ...rows].map((row) =>
    toLine(row, DIALECTS.comma),
  );
  return `\ufeff${lines.join('\r\n')}\r\n`;
}
