import { parseYear } from '../cells/dates';
import { parseLength } from '../cells/lengths';
import { parseDecimal, parseWhole } from '../cells/numbers';
import { isScore } from '../cells/ratings';
import { parseImdbId } from '../cells/site-ids';
import { isPromotion, parseKind, parseStatus } from '../cells/words';
import {
  isDate,
  isFlag,
  isGap,
  isImdbId,
  isRating,
  SAMPLE_SIZE,
  shareOf,
  Test,
} from './cell-tests';
import { Field, isRepeatable } from './fields';
import { isValue } from './find-headings';
import { guessByValues } from './guess-by-values';
import { headingKey, isBareDate, meaningOfCaption, Suggestion, suggestFields } from './headings';
import { sampleCells, Table } from './table';
import { findPublicRatings, ownershipOf } from './whose-rating';

interface Claim extends Suggestion {
  readonly column: number;
}

const isCertificate: Test = (cell) => /^(U|G|PG(-?13)?|12A|R|NC-?17)$/.test(cell);
const isText: Test = (cell) => !isValue(cell);
const isCount: Test = (cell) => (parseWhole(cell) ?? Infinity) < 1000;

/** A heading alone can mislead: "Rating" may hold PG-13, and "Type" may hold DVD. */
const FITS: Partial<Record<Field, Test>> = {
  released: (cell) => parseYear(cell, true),
  kind: (cell) => parseKind(cell) ?? isPromotion(cell),
  show: (cell) => isText(cell) && !isFlag(cell),
  season: isCount,
  episode: isCount,
  plays: isCount,
  length: (cell) => parseLength(cell) !== undefined || parseDecimal(cell),
  rating: isScore,
  publicRating: isRating,
  watched: (cell) =>
    isDate(cell.split(/[;|\n]/)[0].trim()) ?? parseStatus(cell) ?? (isFlag(cell) || isGap(cell)),
  imdb: (cell) => /tt\d|^\d{3,}/i.test(cell) && parseImdbId(cell),
  notes: isText,
};

/** Under "URL" or "id", the cells say whose ids they are. */
const SITES: readonly [Field, Test][] = [
  ['imdb', isImdbId],
  ['tmdb', (cell) => /themoviedb\.org\/movie\/\d/.test(cell)],
];

/** Headings that mean our field only if the values say so. */
const VAGUE =
  /^(type?|tipo|тип|(content|item)type|status|state|estado|statut|dat[ea]|datum|fecha|when|rated|grade|note|imdb|average|mine|checked|finished|completed|(watch|view|play)(ed|ing)?time)$/;
/** Fields that no column gets only to be reported. */
const OPTIONAL: readonly Field[] = ['show', 'season', 'episode', 'plays'];
const MISFIT = 100;

/** In JSON, some objects may say "year" where others say "released". */
function areAlternatives({ rows, start }: Table, first: number, second: number): boolean {
  return start === 0 && !rows.some((row) => row[first] && row[second]);
}

function claimsOf(heading: string, column: number, cells: string[], isPublic: boolean): Claim[] {
  if (isPublic) return [{ column, field: 'publicRating', rank: 60 }];
  return suggestFields(heading).flatMap(({ field, rank }): Claim[] => {
    // Under "Watchlist" or "List" may stand a status, such as "completed".
    const hasStatuses =
      (field === 'watchlist' || field === 'lists') &&
      shareOf(cells, parseStatus) > (field === 'lists' ? 0.99 : 0.5);
    if (hasStatuses) return [{ column, field: 'watched', rank }];
    const site = field === 'otherId' && SITES.find(([, test]) => shareOf(cells, test) >= 0.7);
    if (site) return [{ column, field: site[0], rank: 60 }];
    const share = shareOf(cells, FITS[field] ?? Boolean);
    const isVague = VAGUE.test(headingKey(heading)) && field !== 'notes';
    if ((isVague || OPTIONAL.includes(field)) && share < 0.5) return [];
    // Beside U and PG, a 15 is an age.
    if (field === 'rating' && share && shareOf(cells, isCertificate) >= 0.2) return [];
    if (field === 'watched' && cells.some((cell) => Number(cell) > 1) && cells.every(isCount)) {
      return /time$/i.test(heading) ? [] : [{ column, field: 'plays', rank: MISFIT }];
    }
    // A column that does not fit still gets the field if no other wants it, and so gets reported.
    if (!share) return [{ column, field, rank: rank + MISFIT }];
    return [{ column, field, rank: field === 'rating' ? rank - 50 * ownershipOf(heading) : rank }];
  });
}

/** A field for every column. `fixed` holds those that the user or a known layout has settled. */
export function guessFields(table: Table, fixed: readonly (Field | undefined)[]): Field[] {
  const { headings } = table;
  if (meaningOfCaption(headings)) return [fixed[0] ?? 'title'];
  const fields = headings.map((_, column) => fixed[column]);
  const samples = fields.map((field, column) =>
    field ? [] : sampleCells(table, column, SAMPLE_SIZE),
  );
  const isFree = (field: Field, column: number): boolean =>
    isRepeatable(field) ||
    fields.every((other, index) => other !== field || areAlternatives(table, index, column));

  const publicRatings = findPublicRatings(table, samples, fixed);
  const claims = headings
    .flatMap((heading, column) =>
      claimsOf(heading, column, samples[column], publicRatings.has(column)),
    )
    .sort((a, b) => a.rank - b.rank);
  const isClaimed = (field: Field): boolean =>
    fixed.includes(field) || claims.some((claim) => claim.field === field);
  const hasEpisodes = isClaimed('season') || isClaimed('episode') || isClaimed('kind');
  const titles = claims.filter(({ field }) => field === 'title');
  for (const { column, field } of claims) {
    // Beside a column that says "Watched on", one that says "Date" is about something else.
    const isSecondDate =
      field === 'watched' &&
      isBareDate(headings[column]) &&
      fields.some((other, index) => other === 'watched' && samples[index].some(isDate));
    // "Series" may also be a franchise, and "Series Title" the only title that there is.
    const isNoShow =
      field === 'show' &&
      !(
        hasEpisodes &&
        (fixed.includes('title') || titles.some((title) => title.column !== column))
      );
    if (!isSecondDate && !isNoShow && isFree(field, column)) fields[column] ??= field;
  }
  // A second column of titles stands in where the first is blank, unless it begins a second table.
  const titleKey = headingKey(headings[fields.indexOf('title')] ?? '');
  for (const { column } of titles) {
    if (headingKey(headings[column]) !== titleKey) fields[column] ??= 'otherTitle';
  }

  const isUnnamed = !fields.includes('title');
  for (const field of ['originalTitle', 'otherTitle']) {
    const column = fields.findIndex((other, index) => other === field && !fixed[index]);
    if (column >= 0 && !fields.includes('title')) fields[column] = 'title';
  }
  guessByValues(table, fields, samples, isUnnamed);
  return fields.map((field) => field ?? 'extra');
}
