import { countOf } from '../../domain/count-of';
import { parseStatus } from '../cells/words';
import { Layout } from '../sources/source';
import {
  countsUp,
  isFlag,
  isGap,
  isLikelyDate,
  isRating,
  SAMPLE_SIZE,
  shareOf,
} from './cell-tests';
import { Column, fixFields } from './describe-columns';
import { Field } from './fields';
import { countStandIns } from './guess-by-values';
import { headingKey, isIdHeading, suggestFields } from './headings';
import { sampleCells, Table } from './table';
import { ownershipOf } from './whose-rating';

/** A column that may have been misread, with the fields that it is likely to be. */
export interface Doubt {
  readonly column: number;
  readonly text: string;
  readonly fields: readonly Field[];
}

type Finding = [what: string, ...fields: Field[]];

const NO_SCORE =
  /^(|no|nr|num|number|rank|position|pos|place|index|age|disc|season|episode)$|(id|count|votes|number|index)$/;
const STATUS = /^(status|state|progress|statut|estado|stato|статус)$|status$/;
const DATES: Finding = ['dates', 'watched', 'ratedOn', 'released'];
const SCORES: Finding = ['scores', 'rating', 'publicRating'];

function findingOf(heading: string, sample: readonly string[]): Finding | undefined {
  const cells = sample.filter((cell) => !isGap(cell));
  const key = headingKey(heading);
  const isAnswer = (cell: string): unknown => isFlag(cell) || parseStatus(cell);
  if (shareOf(cells, isLikelyDate) >= 0.3 && !/(id|votes|count)$/.test(key)) {
    if (shareOf(cells, (cell) => isLikelyDate(cell) || isAnswer(cell)) >= 0.7) return DATES;
  }
  if ((countsUp(cells) && cells.length > 2) || isIdHeading(heading)) return undefined;
  const isNumbering = NO_SCORE.test(key) && key && cells.every(Number);
  if (shareOf(cells, isFlag) >= 0.8 && !isNumbering)
    return ['yes or no', 'watched', 'watchlist', 'liked'];
  if (
    shareOf(cells, parseStatus) >= 0.3 ||
    (cells.length && STATUS.test(key) && new Set(cells).size > 1)
  ) {
    return ['a status', 'watched', 'tags'];
  }
  if (shareOf(cells, isRating) < 0.7 || NO_SCORE.test(key)) return undefined;
  return cells.every((cell) => /^\d$/.test(cell)) ? [...SCORES, 'plays'] : SCORES;
}

/** Points out what `columns`, as they were guessed, leave unread or read by their values alone. */
export function findDoubts(table: Table, layout: Layout, columns: readonly Column[]): Doubt[] {
  if (layout.knowsAllColumns) return [];
  const fixed = fixFields(table, layout);
  const titles = [...columns.keys()].filter((column) => /title$/i.test(columns[column].field));
  const has = (wanted: Field): boolean => columns.some(({ field }) => field === wanted);

  return columns.flatMap(({ heading, field, example }, column): Doubt[] => {
    const doubt = (text: string, ...fields: Field[]): Doubt[] => [
      { column, text: `“${heading}” ${text}`, fields: [...fields, 'extra'] },
    ];
    if (fixed[column] || !example) return [];
    const named = suggestFields(table.headings[column]).map((suggestion) => suggestion.field);
    if (field === 'publicRating' && named.includes('rating') && !has('rating')) {
      const isRivalled = columns.some((other) => ownershipOf(other.heading) > ownershipOf(heading));
      return isRivalled
        ? []
        : doubt('looks like a site’s average, not your own rating.', 'rating', 'publicRating');
    }
    if (field === 'title' && !named.length && table.hasHeadings && columns.length > 1) {
      return doubt(`is read as the titles (${example}). That is a guess.`, 'title');
    }
    const isByValue = !named.length && ['rating', 'publicRating', 'watched'].includes(field);
    // Beside the year, a date of release says nothing new.
    if ((field !== 'extra' && !isByValue) || named[0] === 'released') return [];

    const sample = sampleCells(table, column, SAMPLE_SIZE);
    const [what, ...fields] = findingOf(heading, sample) ?? [];
    if (what) {
      return doubt(
        `looks like ${what} (${example})${isByValue ? '. Its meaning is a guess.' : ', but was not recognised.'}`,
        ...fields,
      );
    }
    const isVaried =
      field === 'extra' &&
      (table.headings[column] || !table.hasHeadings) &&
      titles.length &&
      new Set(sample).size > sample.length * 0.8;
    const standIns = isVaried ? countStandIns(table, titles, column) : 0;
    return standIns
      ? doubt(`is filled in ${countOf(standIns, 'row')} without a title.`, 'otherTitle')
      : [];
  });
}
