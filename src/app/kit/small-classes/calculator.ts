/** Null is "not graded", which is not the same as zero. */
export type Grade = number | null;

/** A from 90% of the best grade, B from 80%, C from 70%, D from 60%, else F. */
export type Letter = 'A' | 'B' | 'C' | 'D' | 'F';

/** What a calculator works out from at least one grade. */
export interface Figures {
  /** The lowest grade that counts. */
  readonly lowest: number;
  /** The highest grade. */
  readonly highest: number;
  /** The mean, not rounded. */
  readonly average: number;
  /** The letter for the average. */
  readonly letter: Letter;
  /** Only from a calculator that works it out. */
  readonly standardDeviation?: number;
}

/** A calculator's frozen result. */
export interface Summary {
  /** How many grades the figures rest on. */
  readonly count: number;
  /** How many entries were null. */
  readonly ungraded: number;
  /** Null when there is nothing to work on, so no caller can show NaN or a false zero. */
  readonly figures: Figures | null;
}

/** The seam. An abstract class is a type and an injection token at once, and needs no Angular. */
export abstract class Calculator {
  /** `best` is the top of the scale: 100 for marks, 5 for stars. */
  abstract summarize(grades: readonly Grade[], best: number): Summary;
}
