import { strFromU8, strToU8, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { refusal } from '../import/import-error';
import { clockOf, readStyles, spellOutCells } from './cell-formats';
import { Member } from './unzip';

const BOOK = 'xl/workbook.xml';
const STYLES = 'xl/styles.xml';
/** Workbooks from old Macs count their days from 1904. */
const FROM_1904 = /\bdate1904\s*=\s*["'](1|true)["']/;
const EPOCH_1904 = Date.UTC(1904, 0, 1);
/** The reader would blank an error such as #REF!, and move a date written as text to its own zone. */
const BETTER_AS_TEXT = / t="[ed]"/g;

function textOf(cell: unknown, epoch: number): string {
  if (typeof cell === 'number') return String(Number(cell.toPrecision(15)));
  if (typeof cell === 'string' || typeof cell === 'boolean') return String(cell);
  if (!(cell instanceof Date) || Number.isNaN(cell.getTime())) return '';
  // A length such as 2:41 is stored as a moment in the first days of the spreadsheet's calendar.
  const days = (cell.getTime() - epoch) / 86_400_000;
  return days < 0 || days > 3 ? cell.toISOString().slice(0, 10) : clockOf(days);
}

/** Rewrites what the reader would misread, and gives the day that the workbook counts from. */
function prepare(parts: Record<string, Uint8Array>, fileName: string): number {
  const book = strFromU8(parts[BOOK]);
  const epoch = FROM_1904.test(book) ? EPOCH_1904 : Date.UTC(1899, 11, 30);
  parts[BOOK] = strToU8(book.replace(FROM_1904, 'date1904="1"'));
  const styles = STYLES in parts ? readStyles(strFromU8(parts[STYLES]), fileName) : [];
  for (const path of Object.keys(parts).filter((each) => each.includes('worksheets/'))) {
    const written = strFromU8(parts[path]);
    const xml = spellOutCells(written.replace(BETTER_AS_TEXT, ' t="str"'), styles, epoch);
    if (xml !== written) parts[path] = strToU8(xml);
  }
  return epoch;
}

/** Reads every sheet of an xlsx file, given the members of its archive. */
export async function readWorkbook(
  members: ReadonlyMap<string, Member>,
  fileName: string,
): Promise<{ name: string; rows: string[][]; countsFrom1904: boolean }[]> {
  const damaged = refusal('damaged', fileName, 'the workbook is damaged. Save it again.');
  const parts: Record<string, Uint8Array> = {};
  for (const [path, member] of members) {
    if (!/\.(xml|rels)$/.test(path)) continue;
    if (member instanceof Uint8Array) parts[path] = member;
    else
      throw member.reason === 'damaged' ? damaged : refusal(member.reason, fileName, member.cause);
  }
  try {
    const epoch = prepare(parts, fileName);
    // Given compressed parts, the reader would unpack them past our limit, and in workers of its
    // own that the Content Security Policy forbids.
    const sheets = await readXlsxFile(zipSync(parts, { level: 0 }).buffer, { trim: false });
    // Whatever the types say, a tab that holds a chart has no data.
    return sheets.map(({ sheet, data = [] }) => ({
      name: sheet,
      countsFrom1904: epoch === EPOCH_1904,
      rows: data.map((row) => row.map((cell) => textOf(cell, epoch))),
    }));
  } catch {
    throw damaged;
  }
}
