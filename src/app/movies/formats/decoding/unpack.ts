import { ImportError, refusal } from '../import/import-error';
import { MAX_FILE_BYTES, tooLarge } from '../import/limits';
import { describeForeign, isGzip, isZip } from './file-signature';
import { readWorkbook } from './read-workbook';
import { gunzip, UnpackedSize, unzip } from './unzip';

export interface ChosenFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** A file, a member of an archive or a sheet of a workbook. */
export type Part = { readonly name: string } & (
  | { readonly type: 'text'; readonly bytes: Uint8Array }
  | { readonly type: 'sheet'; readonly rows: string[][]; readonly countsFrom1904: boolean }
  | { readonly type: 'refused'; readonly error: ImportError }
);

const SYSTEM_FILE = /(^|\/)(__MACOSX\/|\.[^/.]|Thumbs\.db$|desktop\.ini$)/i;
const OTHER_DOCUMENT =
  /^(word\/document\.xml|ppt\/presentation\.xml|xl\/workbook\.bin|content\.xml|Index\/Document\.iwa)$/;
const MAX_NESTING = 3;

async function unpackZip(
  { name, bytes }: ChosenFile,
  size: UnpackedSize,
  depth: number,
): Promise<Part[]> {
  const members = unzip(bytes, name, size);
  if (members.has('xl/workbook.xml')) {
    const sheets = (await readWorkbook(members, name)).filter(({ rows }) => rows.length);
    if (!sheets.length) throw refusal('empty', name, 'the file is empty.');
    return sheets.map((sheet) => ({ ...sheet, type: 'sheet', name: `${name}/${sheet.name}` }));
  }
  if ([...members.keys()].some((path) => OTHER_DOCUMENT.test(path))) {
    throw refusal(
      'unsupported',
      name,
      'it is a document of another kind. Save it as xlsx or CSV first.',
    );
  }
  const parts: Part[] = [];
  for (const [path, member] of members) {
    if (SYSTEM_FILE.test(path)) continue;
    const inner = `${name}/${path}`;
    if (member instanceof Uint8Array) {
      parts.push(...(await unpackPart({ name: inner, bytes: member }, size, depth + 1)));
    } else {
      const error = refusal(member.reason, inner, member.cause);
      parts.push({ type: 'refused', name: inner, error });
    }
  }
  if (!parts.length) throw refusal('empty', name, 'the ZIP archive is empty.');
  return parts;
}

async function unpackPart(file: ChosenFile, size: UnpackedSize, depth: number): Promise<Part[]> {
  const { name, bytes } = file;
  try {
    const foreign =
      depth > MAX_NESTING ? 'it is packed too many times over.' : describeForeign(bytes);
    if (foreign) throw refusal('unsupported', name, foreign);
    if (isZip(bytes)) return await unpackZip(file, size, depth);
    if (isGzip(bytes))
      return await unpackPart({ name, bytes: gunzip(bytes, name, size) }, size, depth + 1);
    return [{ type: 'text', name, bytes }];
  } catch (error) {
    if (!(error instanceof ImportError) || error.reason === 'too-large') throw error;
    return [{ type: 'refused', name, error }];
  }
}

/** Opens archives and workbooks. Only a file over the size limit stops the others. */
export async function unpack(files: readonly ChosenFile[]): Promise<Part[]> {
  const parts: Part[] = [];
  const names = new Set<string>();
  for (const { name: chosen, bytes } of files) {
    if (bytes.length > MAX_FILE_BYTES) throw tooLarge(chosen);
    // The user's choices are kept by name, and two folders may each hold a "ratings.csv".
    let name = chosen;
    for (let copy = 2; names.has(name); copy++) name = `${chosen} (${copy})`;
    names.add(name);
    parts.push(...(await unpackPart({ name, bytes }, new UnpackedSize(name), 0)));
  }
  return parts;
}
