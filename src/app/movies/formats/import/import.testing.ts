import { strToU8, zipSync } from 'fflate';
import { Movie, MovieRecord } from '../../domain/movie';
import { hydrate } from '@kit/rich-models/hydrate';
import { unpack } from '../decoding/unpack';
import { DEFAULT_OPTIONS, ImportOptions } from './import-plan';
import { planImport } from './plan-import';

export type Files = Record<string, string | Uint8Array>;

const bytesOf = (content: string | Uint8Array) =>
  typeof content === 'string' ? strToU8(content) : content;
const throughJson = (value: unknown) => JSON.parse(JSON.stringify(value));

/** Imports as the page does, and gives the library afterwards. */
export async function importFiles(
  files: Files,
  library: readonly MovieRecord[] = [],
  options: Partial<ImportOptions> = {},
) {
  const parts = await unpack(
    Object.entries(files).map(([name, content]) => ({ name, bytes: bytesOf(content) })),
  );
  const plan = planImport(parts, throughJson(library), { ...DEFAULT_OPTIONS, ...options });
  const kept = library.filter(({ id }) => !plan.remove.includes(id));
  const byId = new Map([...kept, ...plan.put].map((record) => [record.id, record]));
  const movies = [...byId.values()].map((record) => hydrate(throughJson(record), Movie));
  if (movies.some(({ title }) => !title.trim())) throw new Error('A movie has no title.');
  const { files: summaries, counts } = plan.preview;
  return {
    ...plan,
    movies,
    counts,
    titles: movies.map(({ title }) => title),
    /** Without ids, which differ from run to run. */
    records: movies.map((movie) => throughJson({ ...movie.toJSON(), id: undefined })),
    causes: plan.problems.map(({ row, cause }) => `${row}: ${cause}`).join('\n'),
    doubts: summaries.flatMap(({ doubts }) => doubts),
    asks: summaries.flatMap(({ questions }) =>
      questions.flatMap(({ text, answer }) => (answer ? [] : text)),
    ),
  };
}

export const importText = (text: string, name = 'movies.csv') => importFiles({ [name]: text });

export const recordsOf = async (text: string, name?: string) =>
  (await importText(text, name)).records;

export const valuesOf = async (field: string, text: string, name?: string) =>
  (await importText(text, name)).movies.map((movie) => movie[field]);

/** The days on which each movie was seen. */
export const daysOf = ({ movies }: { movies: readonly Movie[] }) =>
  movies.map(({ viewings }) => viewings.map(({ date }) => date).join());

export function zipOf(files: Files, level: 0 | 6 = 6) {
  const members = Object.entries(files).map(([path, content]) => [path, bytesOf(content)]);
  return zipSync(Object.fromEntries(members), { level });
}

/** The formats of a workbook's styles, after "General" and a whole date. */
const FORMATS = ['h:mm', '[h]:mm:ss', '[mm]:ss', 'mmm yyyy', 'yyyy-mm-dd'] as const;

type Cell =
  | string
  | number
  | boolean
  | Date
  | null
  | { error: string }
  | { value: number; format: (typeof FORMATS)[number] };

function cellXml(cell: Cell, column: number, row: number) {
  const start = `<c r="${String.fromCharCode(65 + column)}${row}"`;
  if (cell === null || cell === '') return '';
  if (cell instanceof Date)
    return `${start} s="1"><v>${cell.getTime() / 86_400_000 + 25_569}</v></c>`;
  if (typeof cell === 'object' && 'format' in cell)
    return `${start} s="${FORMATS.indexOf(cell.format) + 2}"><v>${cell.value}</v></c>`;
  if (typeof cell === 'object') return `${start} t="e"><v>${cell.error}</v></c>`;
  if (typeof cell === 'boolean') return `${start} t="b"><v>${Number(cell)}</v></c>`;
  if (typeof cell === 'number') return `${start}><v>${cell}</v></c>`;
  const text = cell.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `${start} t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
}

function stylesXml() {
  const codes = FORMATS.map((code, at) => `<numFmt numFmtId="${164 + at}" formatCode="${code}"/>`);
  const styles = [0, 14, ...FORMATS.map((_, at) => 164 + at)].map((id) => `<xf numFmtId="${id}"/>`);
  return `<styleSheet><numFmts>${codes.join('')}</numFmts><cellXfs>${styles.join('')}</cellXfs></styleSheet>`;
}

/** The least that is a valid xlsx file. Blank rows are left out, as Excel leaves them out. */
export function workbookOf(sheets: Record<string, Cell[][] | 'chart'>, properties = '') {
  const schema = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const names = Object.keys(sheets);
  const each = (write: (name: string, id: number) => string) =>
    names.map((name, index) => write(name, index + 1)).join('');
  const typeOf = (name: string) => (sheets[name] === 'chart' ? 'chartsheet' : 'worksheet');
  const files: Files = {
    'xl/workbook.xml': `<workbook xmlns:r="${schema}"><workbookPr ${properties}/><sheets>${each((name, id) => `<sheet name="${name}" sheetId="${id}" r:id="r${id}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((name, id) => `<Relationship Id="r${id}" Type="${schema}/${typeOf(name)}" Target="${typeOf(name)}s/sheet${id}.xml"/>`)}</Relationships>`,
    'xl/styles.xml': stylesXml(),
  };
  names.forEach((name, index) => {
    const sheet = sheets[name];
    if (sheet === 'chart') {
      files[`xl/chartsheets/sheet${index + 1}.xml`] = '<chartsheet/>';
      return;
    }
    const rows = sheet.map((cells, row) =>
      cells.length
        ? `<row r="${row + 1}">${cells.map((cell, column) => cellXml(cell, column, row + 1)).join('')}</row>`
        : '',
    );
    files[`xl/worksheets/sheet${index + 1}.xml`] =
      `<worksheet><sheetData>${rows.join('')}</sheetData></worksheet>`;
  });
  return zipOf(files);
}
