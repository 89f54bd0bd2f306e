import { CalendarDate } from '../../domain/calendar-date';
import { Movie, MovieRecord } from '../../domain/movie';
import { newId } from '../../domain/new-id';
import { HydrationError } from '@kit/rich-models/converters';
import { BlobWriter } from './blob-writer';
import {
  Column,
  COLUMNS,
  DATE_HEADING,
  DETAIL_COLUMNS,
  extraColumn,
  ID_HEADING,
} from './library-columns';
import { stretchOf, visitPaced, Watch } from './pace';
import { Dialect, DIALECTS, toLine } from './spreadsheet';

/** Keeps an imported column called "Rating" apart from our own. */
const EXTRA_PREFIX = 'Extra: ';
/** Without it, Excel reads UTF-8 as a legacy code page. */
const BYTE_ORDER_MARK = '\ufeff';

/** About how much of the work it is to find the columns. */
const SURVEY_SHARE = 0.15;

/** Details and imported columns appear only where a movie has them. */
async function columnsFor(
  movies: readonly Movie[],
  dialect: Dialect,
  watch: Watch,
): Promise<Column[]> {
  const extraKeys = new Set<string>();
  const unused = new Set(DETAIL_COLUMNS);
  const survey = (movie: Movie): void => {
    for (const key of Object.keys(movie.extra)) extraKeys.add(key);
    for (const column of unused) if (column.write(movie, dialect)) unused.delete(column);
  };
  await visitPaced(movies, survey, watch);
  return [
    ...COLUMNS,
    ...DETAIL_COLUMNS.filter((column) => !unused.has(column)),
    ...[...extraKeys].map((key) => extraColumn(EXTRA_PREFIX + key, key)),
  ];
}

/** The last line is left without its end. */
async function writeLines(
  movies: readonly Movie[],
  dialect: Dialect,
  lineEnd: string,
  watch: Watch,
): Promise<Blob> {
  const columns = await columnsFor(movies, dialect, stretchOf(watch, 0, SURVEY_SHARE));
  const lineOf = (cellOf: (column: Column) => string): string =>
    toLine(columns.map(cellOf), dialect);
  const lines = new BlobWriter();
  lines.write(lineOf(({ heading }) => heading));
  await visitPaced(
    movies,
    (movie) => lines.write(lineEnd + lineOf(({ write }) => write(movie, dialect))),
    stretchOf(watch, SURVEY_SHARE, 1),
  );
  return lines.finish('text/plain');
}

/** Every field but the poster, a row for each movie. */
export async function writeLibraryCsv(
  movies: readonly Movie[],
  dialect: Dialect = DIALECTS.comma,
  watch: Watch = {},
): Promise<Blob> {
  const lines = await writeLines(movies, dialect, '\r\n', watch);
  return new Blob([BYTE_ORDER_MARK, lines, '\r\n'], { type: 'text/csv;charset=utf-8' });
}

/** The same table with tabs, which is what spreadsheets take from the clipboard. */
export function writeClipboardRows(
  movies: readonly Movie[],
  { decimal }: Dialect,
  watch: Watch = {},
): Promise<Blob> {
  return writeLines(movies, { separator: '\t', decimal }, '\n', watch);
}

const plain = (heading: string): string => heading.toLowerCase().replace(/[\s_-]/g, '');
const BY_HEADING = new Map(
  [...COLUMNS, ...DETAIL_COLUMNS].map((column) => [plain(column.heading), column]),
);
const columnsByHeadings = new WeakMap<readonly string[], Column[]>();

/** A column that someone added, or a second one of the same name, goes to `extra`. */
function columnsOf(headings: readonly string[]): Column[] {
  const unused = new Map(BY_HEADING);
  return headings.map((heading, index) => {
    const known = unused.get(plain(heading));
    unused.delete(plain(heading));
    const key = /^\s*extra: (.*)/is.exec(heading)?.[1] ?? (heading.trim() || `Column ${index + 1}`);
    return known ?? extraColumn(heading, key);
  });
}

export function isLibraryCsv(headings: readonly string[]): boolean {
  const names = headings.map(plain);
  return names.includes('title') && names.includes(plain(ID_HEADING));
}

/**
 * Reads untrimmed cells. A bad one is reported and kept in `extra`; a row without a title gives a
 * record whose title is empty. Excel respells the "Rated on" column when it saves, so a caller that
 * has seen the whole column can pass `readDate`.
 */
export function readLibraryCsvRow(
  headings: readonly string[],
  cells: readonly string[],
  readDate?: (cell: string) => CalendarDate | null,
): { record: MovieRecord; problems: string[] } {
  const columns = columnsByHeadings.get(headings) ?? columnsOf(headings);
  columnsByHeadings.set(headings, columns);
  const movie = new Movie();
  const problems: string[] = [];

  cells.forEach((written, index) => {
    if (!written.trim()) return;
    // A space before the heading shows that the file has one after each separator.
    const cell = headings[index]?.startsWith(' ') ? written.replace(/^ /, '') : written;
    const { heading, read } = columns[index] ?? extraColumn('', `Column ${index + 1}`);
    try {
      read((heading === DATE_HEADING && readDate?.(cell)) || cell, movie);
    } catch (error) {
      if (!(error instanceof HydrationError)) throw error;
      problems.push(
        `${[heading, ...error.path].join(': ')} ${error.reason}. It was kept as extra text.`,
      );
      movie.extra = { ...movie.extra, [heading]: cell };
    }
  });
  if (!movie.id) {
    problems.push(`“${movie.title}” has no ${ID_HEADING}. Check that this row is a movie.`);
    movie.id = newId();
  }
  return { record: movie.toJSON(), problems };
}
