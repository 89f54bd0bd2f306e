/** Work that can be paused at each `yield`, so that a caller can keep the page responsive. */
export type Steps<T> = Generator<void, T>;

/** Half a frame, which leaves room under 50 ms for a slow device or a garbage collection. */
export const SLICE_MS = 8;
const ITEMS_PER_STEP = 250;

/** The pause between two slices. A message, because a hidden tab runs timers only once a second. */
export function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

export function* visitInSteps<T>(items: Iterable<T>, visit: (item: T) => unknown): Steps<void> {
  let visited = 0;
  for (const item of items) {
    visit(item);
    if (++visited % ITEMS_PER_STEP === 0) yield;
  }
}

/** Works for one slice. Gives the last step taken, which holds the result if the work is done. */
export function runSlice<T>(steps: Iterator<unknown, T>): IteratorResult<unknown, T> {
  const until = performance.now() + SLICE_MS;
  let step = steps.next();
  while (!step.done && performance.now() < until) step = steps.next();
  return step;
}

/** Does all the work at once. */
export function finish<T>(steps: Steps<T>): T {
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}
