import { strFromU8, strToU8, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { refusal } from '../import/import-error';

const SERIAL_EPOCH = Date.UTC(1899, 11, 30);

function textOf(cell: unknown): string {
  if (typeof cell === 'number') return String(Number(cell.toPrecision(15)));
  if (typeof cell === 'string' || typeof cell === 'boolean') return String(cell);
  if (!(cell instanceof Date) || Number.isNaN(cell.getTime())) return '';
  // A length such as 2:41 is stored as a moment in the first days of the spreadsheet's calendar.
  const minutes = Math.round((cell.getTime() - SERIAL_EPOCH) / 60_000);
  if (minutes < 0 || minutes > 3 * 24 * 60) return cell.toISOString().slice(0, 10);
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
}

/** The reader would turn an error such as #REF! into a blank. As text, it gets reported. */
function withErrorsAsText(sheet: Uint8Array): Uint8Array {
  const xml = strFromU8(sheet);
  return xml.includes(' t="e"') ? strToU8(xml.replaceAll(' t="e"', ' t="str"')) : sheet;
}

/** Reads every sheet of an xlsx file, given the members of its archive. */
export async function readWorkbook(
  members: ReadonlyMap<string, Uint8Array | null>,
  fileName: string,
): Promise<{ name: string; rows: string[][] }[]> {
  const damaged = refusal('damaged', fileName, 'the workbook is damaged. Save it again.');
  const parts: Record<string, Uint8Array> = {};
  for (const [path, bytes] of members) {
    if (!/\.(xml|rels)$/.test(path)) continue;
    if (!bytes) throw damaged;
    parts[path] = path.includes('worksheets/') ? withErrorsAsText(bytes) : bytes;
  }
  try {
    // Given compressed parts, the reader would unpack them past our limit, and in workers of its
    // own that the Content Security Policy forbids.
    const sheets = await readXlsxFile(zipSync(parts, { level: 0 }).buffer, { trim: false });
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      rows: data.map((row) => row.map(textOf)),
    }));
  } catch {
    throw damaged;
  }
}
