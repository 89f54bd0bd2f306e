import { signal } from '@angular/core';
import { Grade } from './calculator';

/** Stores grades, and does no sums: that is a `Calculator`'s job. */
export class GradeBook {
  private readonly entries = signal<readonly Grade[]>([]);

  /** In the order that they were added. */
  readonly grades = this.entries.asReadonly();

  constructor(
    /** The top of the scale. */
    readonly best = 100,
  ) {}

  /** Adds all of them, or throws and adds none. */
  add(...grades: Grade[]): void {
    for (const grade of grades) {
      if (grade !== null && !(grade >= 0 && grade <= this.best)) {
        throw new RangeError(`A grade must be from 0 to ${this.best}, not ${grade}.`);
      }
    }
    this.entries.update((entries) => [...entries, ...grades]);
  }

  /** Removes the grade at a place, counted from 0. */
  removeAt(index: number): void {
    this.entries.update((entries) => entries.filter((_, place) => place !== index));
  }

  /** Removes every grade. */
  clear(): void {
    this.entries.set([]);
  }
}
