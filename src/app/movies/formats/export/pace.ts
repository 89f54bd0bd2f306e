import { nextTask, SLICE_MS } from '@platform/steps';

/** How a caller follows long work, and stops it. */
export interface Watch {
  /** Once it is aborted, the work rejects with its reason. */
  readonly signal?: AbortSignal;
  /** Hears the share that is done, from 0 to 1. */
  readonly onProgress?: (done: number) => void;
}

/** Visits each item in turn, and lets the page draw and take input every few milliseconds. */
export async function visitPaced<T>(
  items: readonly T[],
  visit: (item: T) => void | Promise<void>,
  { signal, onProgress }: Watch = {},
): Promise<void> {
  signal?.throwIfAborted();
  let sliceEnd = performance.now() + SLICE_MS;
  for (let index = 0; index < items.length; index++) {
    if (performance.now() > sliceEnd) {
      onProgress?.(index / items.length);
      await nextTask();
      signal?.throwIfAborted();
      sliceEnd = performance.now() + SLICE_MS;
    }
    const waiting = visit(items[index]);
    if (waiting) await waiting;
  }
  signal?.throwIfAborted();
}

/** For a step that makes up the stretch between `from` and `to` of the whole work. */
export function stretchOf({ signal, onProgress }: Watch, from: number, to: number): Watch {
  return { signal, onProgress: (done) => onProgress?.(from + done * (to - from)) };
}
