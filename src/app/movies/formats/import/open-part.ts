import { decodeTable } from '../columns/find-encoding';
import { toTable } from '../columns/find-headings';
import { findSeparator } from '../columns/find-separator';
import { splitLines } from '../columns/split-lines';
import { isBlankRow } from '../columns/table';
import { looksBinary } from '../decoding/file-signature';
import { normaliseLines, readDelimited } from '../decoding/read-delimited';
import { Separator } from '../decoding/separators';
import { looksLikeJson } from '../decoding/read-json';
import { looksLikeXml } from '../decoding/read-xml';
import { Part } from '../decoding/unpack';
import { isLibraryCsv } from '../export/library-csv';
import { checkMovieCount, ROWS_TO_JUDGE } from './check-movie-count';
import { Contents } from './contents';
import { refusal } from './import-error';
import { FileChoices } from './import-plan';
import { openJson, openXml } from './open-document';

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
  const { text: written, ...decoding } = decodeTable(bytes, choices.encoding);
  // An encoding that the user chose must lead back to the preview, where they can change it again.
  if (!choices.encoding && looksBinary(written)) {
    throw refusal('unsupported', name, 'it is damaged, or holds binary data rather than text.');
  }
  const text = normaliseLines(written);
  if (!text.trim()) throw refusal('empty', name, 'the file is empty.');
  const origin = { name, part: name, ...decoding };
  if (looksLikeJson(text, name)) {
    const isGuess = !choices.encoding && decoding.encoding === 'windows-1252';
    return openJson(text, origin, isGuess ? bytes : undefined);
  }
  if (looksLikeXml(text, name)) return openXml(text, origin);
  if (/\.nfo$/i.test(name)) {
    throw refusal('unsupported', name, 'it holds free text, not the XML that Kodi writes.');
  }

  const separator = choices.separator ?? findSeparator(text);
  const rows = readOwnCsv(written, name, separator) ?? readAll(text, name, separator);
  const table = splitLines(toTable(name, rows, choices.hasHeadings));
  const label = separator === 'none' ? 'List of titles' : 'Spreadsheet';
  return [{ ...origin, separator, type: 'table', table, label }];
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
      part: name,
      type: 'table',
      table: {
        ...splitLines(toTable(name, part.rows, choices.hasHeadings)),
        countsFrom1904: part.countsFrom1904,
      },
      label: 'Excel sheet',
    },
  ];
}
