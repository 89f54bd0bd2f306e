import { sumBy } from 'lodash-es';
import { STARS } from '../../domain/movie-parts';
import { parseDecimal } from './numbers';

/** The best scores that a column can be out of. */
export const SCALES = [1, 4, 5, 10, 20, 100] as const;

/** What a column's bare numbers, and its stars, are out of. */
export interface Scale {
  readonly numbers: number;
  readonly stars: number;
}

interface Score {
  readonly value: number;
  /** Set where the cell names its own scale, as "8/10" does. */
  readonly outOf?: number;
  /** Written as stars, which are out of 5 also beside numbers that are out of 10. */
  readonly isStars?: boolean;
}

function parseScore(cell: string): Score | undefined {
  const value = parseDecimal(cell);
  if (value !== undefined) return { value };

  const text = cell.replace(/[\s\ufe0f]/g, '').toLowerCase();
  const [, stars, half, hollow] = /^([★⭐*]*|\d)(½|1\/2)?(☆*)$/u.exec(text) ?? [];
  if (stars || half) {
    const whole = /\d/.test(stars) ? Number(stars) : stars.length;
    const outOf = whole + hollow.length > 5 ? 10 : undefined;
    return { value: whole + (half ? 0.5 : 0), outOf, isStars: true };
  }
  const [, number, best, sign] =
    /^([\d.,]+)(?:(?:\/|outof|of|von|sur)(\d+)(?:stars?)?|(%|stars?|sterne?|[★⭐*]))$/u.exec(
      text,
    ) ?? [];
  const written = number ? parseDecimal(number) : undefined;
  if (written === undefined) return undefined;
  if (best || sign === '%') return { value: written, outOf: best ? Number(best) : 100 };
  return { value: written, outOf: written > 5 ? 10 : undefined, isStars: true };
}

export function isScore(text: string): boolean {
  return parseScore(text) !== undefined;
}

/** The scale that a heading such as "Rating (1-10)" or "Score %" states. */
export function scaleInHeading(heading: string): number | undefined {
  if (heading.includes('%')) return 100;
  const best = /(?:\/|of|von|sur|[01] ?(?:-|–|to)|rating) ?([2-9]|\d\d+)\b/i.exec(heading)?.[1];
  return SCALES.find((scale) => scale === Number(best));
}

export function hasTenStars(cells: Iterable<string>): boolean {
  return [...cells]
    .map(parseScore)
    .some((score) => score?.isStars && score.outOf && score.value <= 10);
}

/** A workbook holds 90% as 0.9. */
export function areFractions(cells: Iterable<string>): boolean {
  const values = [...cells].map((cell) => parseDecimal(cell) ?? 0);
  return values.every((value) => value <= 1) && values.some((value) => value % 0.5);
}

/**
 * People rate in whole or half points. A crowd's average falls anywhere between them. Beside a rival
 * column, fewer such cells are proof enough.
 */
export function areAverages(cells: readonly string[], hasRival = false): boolean {
  const values = cells.flatMap((cell) => parseScore(cell)?.value || []);
  const between = values.filter((value) => value > 1 && value % 0.25);
  return (
    between.length >=
    (hasRival ? Math.max(1, values.length * 0.4) : Math.max(3, values.length * 0.6))
  );
}

/** The smallest usual scale that fits. A few typing slips do not rescale every other rating. */
export function guessScale(counts: ReadonlyMap<string, number>): number {
  const scores = [...counts]
    .map(([cell, count]) => ({ value: parseDecimal(cell) ?? 0, count }))
    .filter(({ value }) => value > 0 && value <= 100);
  const countOver = (limit: number): number =>
    sumBy(scores, ({ value, count }) => (value > limit ? count : 0));
  const shareOver = (limit: number): number => countOver(limit) / (countOver(0) || 1);
  if (shareOver(10) >= 0.5) return shareOver(20) ? 100 : 20;
  if (shareOver(20) >= 0.3 && scores.every(({ value }) => Number.isInteger(value))) return 100;
  return shareOver(5) - shareOver(10) > 0.05 ? 10 : 5;
}

/** A score as a share of the best, multiplied by `best`. */
function rescale(text: string, { numbers, stars }: Scale, best: number): number | undefined {
  const score = parseScore(text);
  const outOf = score?.outOf ?? (score?.isStars ? stars : numbers);
  return score && outOf && score.value <= outOf ? (score.value * best) / outOf : undefined;
}

/** Half stars, and whether they had to be rounded. Zero means "not rated" unless `zeroCounts`. */
export function parseStars(
  text: string,
  scale: Scale,
  zeroCounts = false,
): { stars: number; rounded: boolean } | undefined {
  const exact = rescale(text, scale, STARS.max);
  if (exact === undefined || (exact === 0 && !zeroCounts)) return undefined;
  const stars = STARS.clamp(Math.round(exact * 2) / 2);
  return { stars, rounded: stars !== exact };
}

/** A site's average, out of 10. Sites write zero where nobody has voted. */
export function parseAverage(text: string, scale: Scale): number | null | undefined {
  const average = rescale(text, scale, 10);
  return average === undefined ? undefined : Math.round(average * 1000) / 1000 || null;
}
