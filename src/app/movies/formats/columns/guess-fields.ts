import { parseDate, parseYear } from '../cells/dates';
import { parseLength } from '../cells/lengths';
import { parseDecimal } from '../cells/numbers';
import { isScore } from '../cells/ratings';
import { parseImdbId } from '../cells/site-ids';
import { parseFlag, parseKind, parseStatus } from '../cells/words';
import { Field, isRepeatable } from './fields';
import { isValue } from './find-headings';
import { headingKey, isBareDate, meaningOfCaption, Suggestion, suggestFields } from './headings';
import { sampleCells, Table } from './table';

type Test = (cell: string) => unknown;

const isDate: Test = (cell) => parseDate(cell, 'day') ?? parseDate(cell, 'month');
const isFlag: Test = (cell) => parseFlag(cell) !== undefined;
const isCertificate: Test = (cell) => /^(U|G|PG(-?13)?|12A|R|NC-?17)$/.test(cell);
const isText: Test = (cell) => !isValue(cell);

/** A heading alone can mislead: "Rating" may hold PG-13, and "Type" may hold DVD. */
const FITS: Partial<Record<Field, Test>> = {
  released: (cell) => parseYear(cell, true),
  kind: parseKind,
  length: (cell) => parseLength(cell) !== undefined || parseDecimal(cell),
  rating: isScore,
  publicRating: (cell) => isScore(cell) && (parseDecimal(cell) ?? 0) <= 100,
  watched: (cell) => isDate(cell.split(/[;|\n]/)[0].trim()) ?? parseStatus(cell) ?? isFlag(cell),
  imdb: (cell) => /tt\d|^\d{3,}/i.test(cell) && parseImdbId(cell),
  notes: isText,
};

const COMMON_GENRE =
  /^(action|adventure|animation|comedy|crime|documentary|drama|fantasy|horror|musical|mystery|romance|sci-fi|thriller|war|western)\s*([,;|/]|$)/i;

/** Values that give a column away, for a table whose headings say nothing. */
const GIVEAWAYS: readonly [Field, Test][] = [
  ['imdb', (cell) => /(^|\/)tt\d{7,}/.test(cell)],
  ['released', (cell) => parseYear(cell)?.more === false],
  ['rating', (cell) => /[★⭐/]/.test(cell) && isScore(cell)],
  ['length', (cell) => /\d ?(h|min)/.test(cell) && parseLength(cell)],
  ['watched', (cell) => /^[☐☑]$/.test(cell)],
  ['genres', (cell) => COMMON_GENRE.test(cell)],
];

const SAMPLE_SIZE = 60;
/** Headings that mean our field only if the values say so. */
const VAGUE = /^(type?|tipo|status|dat[ea]|datum|fecha|when|rated|grade|note|imdb|average)$/;

function shareOf(cells: readonly string[], test: Test): number {
  return cells.filter(test).length / (cells.length || 1);
}

/** Whole numbers could be places or discs, but small numbers in halves are someone's ratings. */
function looksLikeScores(cells: readonly string[]): boolean {
  const isHalf: Test = (cell) => /^\d[.,]5$/.test(cell);
  return (
    cells.some(isHalf) &&
    shareOf(cells, (cell) => isHalf(cell) || /^(\d|10)([.,]0)?$/.test(cell)) >= 0.7
  );
}

/** In JSON, some objects may say "year" where others say "released". */
function areAlternatives({ rows, start }: Table, first: number, second: number): boolean {
  return start === 0 && !rows.some((row) => row[first] && row[second]);
}

/** The leftmost column of text in which few cells repeat. */
function guessTitle(samples: readonly string[][], free: readonly number[]): number | undefined {
  const longest = Math.max(...samples.map(({ length }) => length));
  const varietyOf = (column: number): number =>
    new Set(samples[column].filter((cell) => isText(cell) && !/^https?:/.test(cell))).size;
  if (samples.length === 1) return free[0];
  const most = Math.max(0, ...free.map(varietyOf));
  return most * 4 < longest
    ? undefined
    : free.find((column) => most && varietyOf(column) >= most * 0.6);
}

/** A field for every column. `fixed` holds those that the user or a known layout has settled. */
export function guessFields(table: Table, fixed: readonly (Field | undefined)[]): Field[] {
  if (meaningOfCaption(table.headings)) return [fixed[0] ?? 'title'];
  const fields = table.headings.map((_, column) => fixed[column]);
  const samples = fields.map((field, column) =>
    field ? [] : sampleCells(table, column, SAMPLE_SIZE),
  );
  const assign = (column: number, field: Field): void => {
    const isTaken = fields.some(
      (other, index) => other === field && !areAlternatives(table, index, column),
    );
    if (isRepeatable(field) || !isTaken) fields[column] ??= field;
  };

  const claims = table.headings.flatMap((heading, column) =>
    suggestFields(heading).flatMap(({ field, rank }): (Suggestion & { column: number })[] => {
      const cells = samples[column];
      const share = shareOf(cells, FITS[field] ?? Boolean);
      const isVague = VAGUE.test(headingKey(heading)) && field !== 'notes';
      if (isVague && share < 0.5) return [];
      // Beside U and PG, a 15 is an age.
      if (field === 'rating' && share && shareOf(cells, isCertificate) >= 0.2) return [];
      // A column that does not fit still gets the field if no other wants it, and so gets reported.
      return [{ column, field, rank: share ? rank : rank + 100 }];
    }),
  );
  for (const { column, field } of claims.sort((a, b) => a.rank - b.rank)) {
    // Beside a column that says "Watched on", one that says "Date" is about something else.
    const isSecondDate =
      field === 'watched' &&
      isBareDate(table.headings[column]) &&
      fields.some((other, index) => other === 'watched' && samples[index].some(isDate));
    if (!isSecondDate) assign(column, field);
  }

  const free = (): number[] => [...fields.keys()].filter((column) => !fields[column]);
  const isUnnamed = !fields.includes('title');
  for (const [field, test] of isUnnamed && fields.length > 1 ? GIVEAWAYS : GIVEAWAYS.slice(0, 1)) {
    const column = free().find((candidate) => shareOf(samples[candidate], test) >= 0.7);
    if (column !== undefined && fields.length > 1) assign(column, field);
  }
  if (isUnnamed) {
    const original = fields.indexOf('originalTitle');
    const column = original >= 0 && !fixed[original] ? original : guessTitle(samples, free());
    if (column !== undefined) fields[column] = 'title';
    const scores = free().find((candidate) => looksLikeScores(samples[candidate]));
    if (scores !== undefined) assign(scores, 'rating');
  }
  return fields.map((field) => field ?? 'extra');
}
