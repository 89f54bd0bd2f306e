/** Work that can be paused at each `yield`, so that a caller can keep the page responsive. */
export type Steps<T> = Generator<void, T>;

const ITEMS_PER_STEP = 250;

export function* visitInSteps<T>(items: Iterable<T>, visit: (item: T) => unknown): Steps<void> {
  let visited = 0;
  for (const item of items) {
    visit(item);
    if (++visited % ITEMS_PER_STEP === 0) yield;
  }
}

/** Does all the work at once. */
export function finish<T>(steps: Steps<T>): T {
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}
