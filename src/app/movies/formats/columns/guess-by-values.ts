import { parseYear } from '../cells/dates';
import { parseLength } from '../cells/lengths';
import { areAverages, isScore } from '../cells/ratings';
import { tidy } from '../cells/text';
import { parseStatus } from '../cells/words';
import { countsUp, isGap, isImdbId, isLikelyDate, shareOf, Test } from './cell-tests';
import { Field } from './fields';
import { isValue } from './find-headings';
import { isIdHeading } from './headings';
import { Table } from './table';

const COMMON_GENRE =
  /^(action|adventure|animation|comedy|crime|documentary|drama|fantasy|horror|musical|mystery|romance|sci-fi|thriller|war|western)\s*([,;|/]|$)/i;

/** Values that give a column away. Only the first is trusted under headings that we know. */
const GIVEAWAYS: readonly [Field, Test][] = [
  ['imdb', isImdbId],
  [
    'released',
    (cell) => parseYear(cell)?.more === false || /^\d{4} ?[-–] ?(\d{4}|\.\.\.)?$/.test(cell),
  ],
  ['rating', (cell) => /[★⭐/]/.test(cell) && isScore(cell)],
  ['length', (cell) => /\d ?(h|min)/.test(cell) && parseLength(cell)],
  ['watched', (cell) => /^[☐☑]$/.test(cell) || parseStatus(cell)],
  ['genres', (cell) => COMMON_GENRE.test(cell)],
];

const PICTURE = /\.(jpe?g|png|webp|gif)\b/i;
const OF_SOMETHING_ELSE =
  /user|profile|device|session|entry|review|diary|log|event|history|trailer|poster|image|country|lang/i;

const isWords: Test = (cell) => !isValue(cell) && !isGap(cell) && !/^https?:/.test(cell);

/** Whole numbers could be places or discs, but small numbers in halves are someone's ratings. */
function looksLikeScores(cells: readonly string[], mayBeWhole: boolean): boolean {
  const isHalf: Test = (cell) => /^\d[.,]5$/.test(cell);
  return (
    (cells.some(isHalf) ||
      (mayBeWhole && !countsUp(cells) && cells.some((cell) => Number(cell) > 2))) &&
    shareOf(cells, (cell) => isHalf(cell) || /^(\d|10)([.,]0)?$/.test(cell)) >= 0.7
  );
}

/** Without a year, such a column is all that tells a remake from its original. */
function looksLikeIds(cells: readonly string[], heading: string): boolean {
  const isId: Test = isIdHeading(heading)
    ? (cell) => !cell.includes(' ')
    : (cell) => /^https?:\S+$|^(?=.*\d)(?=.*[a-z]{2})[a-z\d_-]{6,}$|^Q\d+$/.test(cell);
  return (
    shareOf(cells, (cell) => isId(cell) && !PICTURE.test(cell) && !isLikelyDate(cell)) > 0.9 &&
    new Set(cells).size > cells.length / 2 &&
    !OF_SOMETHING_ELSE.test(heading)
  );
}

/** The leftmost column of text in which few cells repeat. */
function guessTitle(samples: readonly string[][], free: readonly number[]): number | undefined {
  const longest = Math.max(...samples.map(({ length }) => length));
  const varietyOf = (column: number): number => new Set(samples[column].filter(isWords)).size;
  if (samples.length === 1) return free[0];
  const most = Math.max(0, ...free.map(varietyOf));
  return most * 4 < longest
    ? undefined
    : free.find((column) => most && varietyOf(column) >= most * 0.6);
}

/** The number of rows without a title that have words in `column`. */
export function countStandIns(
  { rows, start }: Table,
  titles: readonly number[],
  column: number,
): number {
  let count = 0;
  for (let index = start; index < rows.length; index++) {
    const cells = rows[index];
    if (titles.some((title) => cells[title]?.trim())) continue;
    if (tidy(cells[column]) && isWords(tidy(cells[column]))) count++;
  }
  return count;
}

/** Fills in `fields` for the columns whose headings say nothing. */
export function guessByValues(
  table: Table,
  fields: (Field | undefined)[],
  allSamples: readonly string[][],
  isUnnamed: boolean,
): void {
  const samples = allSamples.map((cells) => cells.filter((cell) => !isGap(cell)));
  const free = (): number[] => [...fields.keys()].filter((column) => !fields[column]);
  const give = (field: Field, fits: (cells: string[], column: number) => unknown): void => {
    const column = free().find((candidate) => fits(samples[candidate], candidate));
    if (column !== undefined && !fields.includes(field)) fields[column] = field;
  };
  for (const [field, test] of fields.length > 1
    ? GIVEAWAYS.slice(0, isUnnamed ? undefined : 1)
    : []) {
    give(field, (cells) => shareOf(cells, test) >= 0.7);
  }
  const giveId = (): void =>
    give('otherId', (cells, column) => looksLikeIds(cells, table.headings[column]));
  if (!isUnnamed) return giveId();

  const title = fields.includes('title') ? fields.indexOf('title') : guessTitle(allSamples, free());
  if (title === undefined) return;
  fields[title] = 'title';
  give(
    'otherTitle',
    (cells, column) =>
      Math.abs(column - title) === 1 &&
      new Set(cells).size > cells.length * 0.8 &&
      countStandIns(table, [title], column),
  );
  give('rating', (cells, column) => looksLikeScores(cells, !table.hasHeadings && column > title));
  give(
    'publicRating',
    (cells) => areAverages(cells) && cells.every((cell) => parseFloat(cell) <= 10),
  );
  // Beside a year and a rating, a date is hardly that of the release or of a purchase.
  if (!table.hasHeadings && fields.includes('rating') && fields.includes('released')) {
    give('watched', (cells) => shareOf(cells, isLikelyDate) >= 0.7);
  }
  giveId();
}
