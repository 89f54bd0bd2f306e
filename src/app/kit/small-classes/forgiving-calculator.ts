import { meanBy } from 'lodash-es';
import { Calculator, Grade, Summary } from './calculator';
import { PlainCalculator } from './plain-calculator';

const DROPPED = 3;

/** Drops the three lowest grades, and adds the population standard deviation of the rest. */
export class ForgivingCalculator implements Calculator {
  private readonly plain = new PlainCalculator();

  /** With three grades or fewer, there are no figures. */
  summarize(grades: readonly Grade[], best: number): Summary {
    const known = grades.filter((grade) => grade !== null);
    const kept = known.sort((a, b) => a - b).slice(DROPPED);
    const { count, figures } = this.plain.summarize(kept, best);
    return Object.freeze({
      count,
      ungraded: grades.length - known.length,
      figures:
        figures &&
        Object.freeze({
          ...figures,
          standardDeviation: Math.sqrt(meanBy(kept, (grade) => (grade - figures.average) ** 2)),
        }),
    });
  }
}
