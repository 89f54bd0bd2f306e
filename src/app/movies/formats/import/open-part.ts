import { BackupContents, BackupError, isBackup, readBackup } from '../backup/read-backup';
import { toTable } from '../columns/find-headings';
import { findSeparator } from '../columns/find-separator';
import { isBlankRow, Table } from '../columns/table';
import { decodeText, Decoded } from '../decoding/decode-text';
import { looksBinary } from '../decoding/file-signature';
import { normaliseLines, readDelimited } from '../decoding/read-delimited';
import { Separator } from '../decoding/separators';
import { listsIn, looksLikeJson, parseJson, tabulate } from '../decoding/read-json';
import { Part } from '../decoding/unpack';
import { isLibraryCsv } from '../export/library-csv';
import { rewrapBackup } from '../sources/reelbook';
import { flattenTrakt } from '../sources/trakt';
import { checkMovieCount, ROWS_TO_JUDGE } from './check-movie-count';
import { refusal } from './import-error';
import { FileChoices } from './import-plan';

interface Origin extends Partial<Omit<Decoded, 'text'>> {
  readonly name: string;
  readonly separator?: Separator;
}

export interface OpenTable extends Origin {
  readonly type: 'table';
  readonly table: Table;
  /** What to call it if it is no site's export. */
  readonly label: string;
}

export type Contents =
  OpenTable | (Origin & { readonly type: 'backup'; readonly backup: BackupContents });

function openJson(text: string, origin: Origin): Contents[] {
  const json = rewrapBackup(parseJson(text, origin.name));
  if (isBackup(json)) {
    try {
      return [{ ...origin, type: 'backup', backup: readBackup(json) }];
    } catch (error) {
      if (!(error instanceof BackupError)) throw error;
      throw refusal(
        error.message.includes('newer') ? 'newer' : 'damaged',
        origin.name,
        error.message.replace('This', 'this'),
      );
    }
  }
  const lists = listsIn(json);
  if (!lists.length) throw refusal('unsupported', origin.name, 'its JSON holds no list of movies.');
  return lists.map(([key, items]) => {
    const name = lists.length > 1 ? `${origin.name}/${key}` : origin.name;
    const { headings, rows } = tabulate(items.map(flattenTrakt), name);
    const table = headings
      ? { name, headings, hasHeadings: true, rows, start: 0 }
      : toTable(name, rows);
    checkMovieCount(table);
    return { ...origin, name, type: 'table', table, label: 'JSON' };
  });
}

function readAll(text: string, name: string, separator: Separator, newline?: '\r\n'): string[][] {
  const rows = readDelimited(text, separator, { newline, maxRows: ROWS_TO_JUDGE });
  checkMovieCount(toTable(name, rows));
  return rows.length < ROWS_TO_JUDGE ? rows : readDelimited(text, separator, { newline });
}

/** Our own CSV, if its line ends are as we wrote them, is read to the letter: even a CR in a note. */
function readOwnCsv(written: string, name: string, separator: Separator): string[][] | null {
  const lines = written
    .slice(0, 2000)
    .replaceAll('"', '')
    .split(/[\r\n]/);
  const headings = lines.map((line) => line.split(separator)).find(isLibraryCsv);
  if (!headings) return null;
  const rows = written.endsWith('\r\n') ? readAll(written, name, separator, '\r\n') : [];
  const isIntact =
    rows.length > 2 && rows.every((row) => row.length === rows[0].length || isBlankRow(row));
  return isIntact && !headings[1].startsWith(' ')
    ? rows
    : readAll(normaliseLines(written).replaceAll('\r', ''), name, separator);
}

function openText(name: string, bytes: Uint8Array, choices: FileChoices): Contents[] {
  const { text: written, ...decoding } = decodeText(bytes, choices.encoding);
  // An encoding that the user chose must lead back to the preview, where they can change it again.
  if (!choices.encoding && looksBinary(written)) {
    throw refusal('unsupported', name, 'it is damaged, or holds binary data rather than text.');
  }
  const text = normaliseLines(written);
  if (!text.trim()) throw refusal('empty', name, 'the file is empty.');
  if (looksLikeJson(text, name)) return openJson(text, { name, ...decoding });

  const separator = choices.separator ?? findSeparator(text);
  const rows = readOwnCsv(written, name, separator) ?? readAll(text, name, separator);
  const table = toTable(name, rows, choices.hasHeadings);
  const label = separator === 'none' ? 'List of titles' : 'Spreadsheet';
  return [{ name, ...decoding, separator, type: 'table', table, label }];
}

/** Decodes a part into tables or a backup, or throws an `ImportError`. */
export function openPart(part: Part, choices: FileChoices): Contents[] {
  const { name } = part;
  if (part.type === 'refused') throw part.error;
  if (part.type === 'text') return openText(name, part.bytes, choices);
  if (part.rows.every(isBlankRow)) throw refusal('empty', name, 'the sheet is empty.');
  return [
    {
      name,
      type: 'table',
      table: toTable(name, part.rows, choices.hasHeadings),
      label: 'Excel sheet',
    },
  ];
}
