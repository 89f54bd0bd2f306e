import { parseYear } from '../cells/dates';
import { tidy } from '../cells/text';
import { headingKey } from './headings';

const TOTAL = /^((grand|sub) ?)?(totals?|sum|summe|gesamt|average|count|итого)( *:.*)?$/i;
const RULE = /^:?(-{3,}|={3,}):?$/;

/** Says what a row is that stands among the movies but is none, judging by its title cell. */
export function describeNonMovie(
  title: string,
  cells: readonly string[],
  headings: readonly string[],
  yearColumn: number,
  isLast: boolean,
): string | undefined {
  if (RULE.test(title)) return 'a ruled line';
  if (isLast && headings.length > 1 && TOTAL.test(title) && !parseYear(tidy(cells[yearColumn]))) {
    return 'a row of totals';
  }
  if (!headings.includes(title)) return undefined;
  const repeats = headings.filter(
    (heading, column) => heading && headingKey(cells[column] ?? '') === headingKey(heading),
  );
  return repeats.length >= Math.min(2, headings.length) ? 'the headings again' : undefined;
}

/**
 * Rejoins a cell that an unquoted comma has split, as in `I, Robot,2004`. The space after the comma
 * gives it away. Null if that does not account for exactly the cells that are too many.
 */
export function rejoinCells(cells: readonly string[], width: number): string[] | null {
  const joined: string[] = [];
  for (const cell of cells) {
    if (joined.length && /^ [^\s\d]/.test(cell)) joined[joined.length - 1] += `,${cell}`;
    else joined.push(cell);
  }
  return joined.length === width ? joined : null;
}
