import { areAverages } from '../cells/ratings';
import { tidy } from '../cells/text';
import { isRating, saysUnseen, shareOf, Test } from './cell-tests';
import { MY_RATING, USER_RATING } from './field-names';
import { Field } from './fields';
import { headingKey, suggestFields } from './headings';
import { Table } from './table';

const VOTES = /^(num(ber)?(of)?)?(votes|votecount|ratingcount|ratings)$/;
const ROWS_TO_COMPARE = 500;

/** How firmly a heading says that a rating is the user's own. */
export function ownershipOf(heading: string): 0 | 1 | 2 {
  const key = headingKey(heading.replace(/^(movie|film)\./i, ''));
  if (MY_RATING.test(key) || MY_RATING.test(headingKey(heading.replace(/[([/].*/, '')))) return 2;
  return USER_RATING.test(key) ? 1 : 0;
}

/** Nobody rates the movies that they have not seen, but a site rates them all. */
function ratesUnseen({ headings, rows, start }: Table, column: number): boolean {
  const head = rows.slice(start, start + ROWS_TO_COMPARE);
  return headings.some((heading, other) => {
    const field = suggestFields(heading)[0]?.field;
    if (field !== 'watched' && field !== 'plays') return false;
    const isUnseen: Test = (cell) => cell === '0' || (cell.length > 1 && saysUnseen(cell));
    const unseen = head.filter((row) => isUnseen(tidy(row[other])));
    const scores = unseen.map((row) => tidy(row[column]));
    return (
      scores.length > 1 && shareOf(scores, (cell) => isRating(cell) && /[1-9]/.test(cell)) > 0.9
    );
  });
}

/**
 * Of the columns that are headed like a rating, those that hold a site's. "Rating" alone is the
 * user's, but not beside "User Rating", nor if it holds 8.3, 7.9 and 8.1.
 */
export function findPublicRatings(
  table: Table,
  samples: readonly (readonly string[])[],
  fixed: readonly (Field | undefined)[],
): Set<number> {
  const { headings } = table;
  const rivals = [...headings.keys()].filter(
    (column) =>
      !fixed[column] &&
      suggestFields(headings[column]).some(({ field }) => field === 'rating') &&
      (shareOf(samples[column], isRating) >= 0.5 ||
        (!samples[column].length && ownershipOf(headings[column]))),
  );
  const isPublic = (column: number): boolean => {
    const ownership = ownershipOf(headings[column]);
    if (ownership === 2) return false;
    const others = rivals.filter((other) => other !== column);
    if (others.some((other) => ownershipOf(headings[other]) > ownership)) return true;
    const hasAverages = (each: number): boolean => areAverages(samples[each], others.length > 0);
    if (ownership && others.length)
      return hasAverages(column) && !others.some(hasAverages) && samples[column].length > 2;
    const hasVotes =
      !others.length &&
      !ownership &&
      headings.some((heading) => VOTES.test(headingKey(heading))) &&
      !headings.some((heading) => suggestFields(heading)[0]?.field === 'publicRating');
    return hasAverages(column) || hasVotes || ratesUnseen(table, column);
  };
  return new Set(rivals.filter(isPublic));
}
