/** How many items can be visited in one task without holding up a frame for long. */
export const SLICE = 5_000;

/** Visits every item, pausing between slices, so that a large write never freezes the page. */
export async function inSlices<T>(
  transaction: { pause(): Promise<unknown> },
  items: Iterable<T>,
  visit: (item: T) => unknown,
): Promise<void> {
  let visited = 0;
  for (const item of items) {
    visit(item);
    if (++visited % SLICE === 0) await transaction.pause();
  }
}

/** The pause of a store that has no transaction to keep open. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}
