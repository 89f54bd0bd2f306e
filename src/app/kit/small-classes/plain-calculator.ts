import { max, mean, min, round } from 'lodash-es';
import { Calculator, Grade, Letter, Summary } from './calculator';

const PASS_MARKS: readonly (readonly [Letter, number])[] = [
  ['A', 90],
  ['B', 80],
  ['C', 70],
  ['D', 60],
];

function letterOf(average: number, best: number): Letter {
  // Adding fractions can leave an exact 70 at 69.99999999999999.
  const percent = round((100 * average) / best, 6);
  return PASS_MARKS.find(([, mark]) => percent >= mark)?.[0] ?? 'F';
}

/** Counts every grade. */
export class PlainCalculator implements Calculator {
  /** Leaves out only the nulls. */
  summarize(grades: readonly Grade[], best: number): Summary {
    const known = grades.filter((grade) => grade !== null);
    const counts = { count: known.length, ungraded: grades.length - known.length };
    // Math.min(...known) would overflow the stack on a long list.
    const [lowest, highest] = [min(known), max(known)];
    if (lowest === undefined || highest === undefined) {
      return Object.freeze({ ...counts, figures: null });
    }
    const average = mean(known);
    const figures = Object.freeze({ lowest, highest, average, letter: letterOf(average, best) });
    return Object.freeze({ ...counts, figures });
  }
}
