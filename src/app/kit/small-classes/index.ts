export { type Grade, type Letter, type Figures, type Summary, Calculator } from './calculator';
export { ForgivingCalculator } from './forgiving-calculator';
export { GradeBook } from './grade-book';
export { PlainCalculator } from './plain-calculator';
