import { isZeroTime, parseDate } from '../cells/dates';
import { parseDecimal } from '../cells/numbers';
import { isScore } from '../cells/ratings';
import { parseFlag, parseStatus } from '../cells/words';

/** Asks something of a filled cell. Any truthy answer is a yes. */
export type Test = (cell: string) => unknown;

export const SAMPLE_SIZE = 60;

export function shareOf(cells: readonly string[], test: Test): number {
  return cells.filter(test).length / (cells.length || 1);
}

export const isDate = (cell: string): string | undefined =>
  parseDate(cell, 'day') ?? parseDate(cell, 'month');

export const isFlag: Test = (cell) => parseFlag(cell) !== undefined;

/** What people and programs put where there is no rating or date. */
export const isGap = (cell: string): boolean => /^[-–—]$/.test(cell) || isZeroTime(cell);

export const isImdbId: Test = (cell) => /(^|\/)tt\d{7,}/.test(cell);

export const isRating: Test = (cell) => isScore(cell) && (parseDecimal(cell) ?? 0) <= 100;

/** People do rate a movie that they broke off. */
export const saysUnseen: Test = (cell) =>
  parseFlag(cell) === false || /^(watchlist|unwatched)$/.test(parseStatus(cell) ?? '');

/** Under a heading that says nothing, a number is a date only if that is a recent one. */
export const isLikelyDate: Test = (cell) => {
  const year = Number(isDate(cell)?.slice(0, 4));
  return parseDecimal(cell) === undefined ? year : year >= 2005 && year <= new Date().getFullYear();
};

/** True for 1, 2, 3 and so on: places or row numbers. */
export function countsUp(cells: readonly string[]): boolean {
  return (
    cells.length > 1 &&
    Number(cells[0]) <= 1 &&
    cells.every((cell, index) => Number(cell) === Number(cells[0]) + index)
  );
}
