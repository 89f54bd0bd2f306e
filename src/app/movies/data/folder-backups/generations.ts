import { maxBy, uniqBy } from 'lodash-es';
import { calendarDateOf } from '@platform/clock';

const KEPT = { latest: 2, days: 3, months: 3 };

/** One backup that this browser wrote to the folder. */
export interface Generation {
  readonly time: Date;
  /** One file, unless the library is very large. */
  readonly names: readonly string[];
  readonly movies: number;
  /** The `BackupLog`'s count when it began. */
  readonly changes: number;
  /** `unfinished` until it has been read back. `lacking` is without some posters. */
  readonly state: 'unfinished' | 'lacking' | 'whole';
}

export function isFinished({ state }: Generation): boolean {
  return state !== 'unfinished';
}

/**
 * Those worth keeping, newest first, as they are given. The last of each day and month outlives an
 * evening of small edits, and the fullest outlives a deletion that is noticed late.
 */
export function generationsToKeep(generations: readonly Generation[]): Generation[] {
  const finished = generations.filter(isFinished);
  const whole = finished.filter(({ state }) => state === 'whole');
  const kept = new Set([
    ...finished.slice(0, KEPT.latest),
    ...uniqBy(finished, ({ time }) => calendarDateOf(time)).slice(0, KEPT.days),
    ...uniqBy(finished, ({ time }) => calendarDateOf(time).slice(0, 7)).slice(0, KEPT.months),
    maxBy(finished, ({ movies }) => movies),
    whole[0],
  ]);
  return finished.filter((generation) => kept.has(generation));
}
