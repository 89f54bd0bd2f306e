import type * as withPromises from './with-promises';

export interface Experiment {
  /** The function that runs it, in both forms. */
  readonly name: keyof typeof withPromises;
  readonly title: string;
  /** Milliseconds for each step. */
  readonly delays: readonly number[];
  /** Counted from 1. With 0, none fails. */
  readonly failing: number;
}

export const EXPERIMENTS: readonly Experiment[] = [
  { name: 'chain', title: 'Chain: add one, four times', delays: [200, 200, 200], failing: 0 },
  { name: 'race', title: 'Race: the first to settle', delays: [250, 100], failing: 0 },
  { name: 'parallel', title: 'Parallel: all at once', delays: [250, 100], failing: 0 },
  { name: 'serial', title: 'Serial: one after another', delays: [250, 100], failing: 0 },
  {
    name: 'recover',
    title: 'Recover: work, error, handler',
    delays: [150, 150, 150, 150, 150],
    failing: 3,
  },
  { name: 'twoHandlers', title: 'Two handlers: then(ok, fail)', delays: [200], failing: 0 },
  { name: 'cleanUp', title: 'Clean up: resolve, reject, finally', delays: [200], failing: 0 },
  { name: 'unhandled', title: 'Nobody catches', delays: [200], failing: 1 },
];
