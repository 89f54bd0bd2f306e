import { CalendarDate } from '../../domain/calendar-date';
import { Movie, MovieRecord } from '../../domain/movie';
import { newId } from '../../domain/new-id';
import { HydrationError } from '@kit/rich-models/converters';
import {
  Column,
  COLUMNS,
  DATE_HEADING,
  DETAIL_COLUMNS,
  extraColumn,
  ID_HEADING,
} from './library-columns';
import { Dialect, DIALECTS, toLine } from './spreadsheet';

/** Keeps an imported column called "Rating" apart from our own. */
const EXTRA_PREFIX = 'Extra: ';
/** Without it, Excel reads UTF-8 as a legacy code page. */
const BYTE_ORDER_MARK = '\ufeff';

function linesOf(movies: readonly Movie[], dialect: Dialect): string[] {
  const extraKeys = new Set(movies.flatMap(({ extra }) => Object.keys(extra)));
  const columns = [
    ...COLUMNS,
    ...DETAIL_COLUMNS.filter(({ write }) => movies.some((movie) => write(movie, dialect))),
    ...[...extraKeys].map((key) => extraColumn(EXTRA_PREFIX + key, key)),
  ];
  const lineOf = (cellOf: (column: Column) => string): string =>
    toLine(columns.map(cellOf), dialect);
  return [
    lineOf(({ heading }) => heading),
    ...movies.map((movie) => lineOf(({ write }) => write(movie, dialect))),
  ];
}

/** Every field but the poster, a row for each movie. */
export function writeLibraryCsv(
  movies: readonly Movie[],
  dialect: Dialect = DIALECTS.comma,
): string {
  return `${BYTE_ORDER_MARK}${linesOf(movies, dialect).join('\r\n')}\r\n`;
}

/** The same table with tabs, which is what spreadsheets take from the clipboard. */
export function writeClipboardRows(movies: readonly Movie[], { decimal }: Dialect): string {
  return linesOf(movies, { separator: '\t', decimal }).join('\n');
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
