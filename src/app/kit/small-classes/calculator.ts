/** Null is "not graded", which is not the same as zero. */
export type Grade = number | null;

export type Letter = 'A' | 'B' | 'C' | 'D' | 'F';

export interface Figures {
  readonly lowest: number;
  readonly highest: number;
  readonly average: number;
  readonly letter: Letter;
  /** Only from a calculator that works it out. */
  readonly standardDeviation?: number;
}

export interface Summary {
  /** How many grades the figures rest on. */
  readonly count: number;
  readonly ungraded: number;
  /** Null when there is nothing to work on, so no caller can show NaN or a false zero. */
  readonly figures: Figures | null;
}

/** The seam. An abstract class is a type and an injection token at once, and needs no Angular. */
export abstract class Calculator {
  /** `best` is the top of the scale: 100 for marks, 5 for stars. */
  abstract summarize(grades: readonly Grade[], best: number): Summary;
}
