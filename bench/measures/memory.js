import { inNewTab } from '../lab.js';
import { openSettled, REELBOOK } from '../subjects.js';

/** Megabytes in use after a collection, with typed arrays and the DOM. */
export async function heapOf(page) {
  const session = await page.context().newCDPSession(page);
  for (let pass = 0; pass < 2; pass++) await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize, embedderHeapUsedSize } =
    await session.send('Runtime.getHeapUsage');
  await session.detach();
  return (usedSize + backingStorageSize + embedderHeapUsedSize) / 1e6;
}

/** Goes from the list to a movie and back. Runs in the page, where no driver holds on to elements. */
async function navigate(count) {
  const until = async (isThere) => {
    while (!isThere()) await new Promise((resolve) => setTimeout(resolve, 5));
  };
  const links = () => document.querySelectorAll('tr[data-row] a');
  for (let done = 0; done < count; done += 2) {
    links()[done % 10].click();
    await until(() => !links().length);
    history.back();
    await until(() => links().length > 10);
  }
}

export function measureNavigations({ context, record }) {
  return inNewTab(context, async (page) => {
    await openSettled(page, REELBOOK);
    let done = 0;
    for (const count of [20, 200, 200]) {
      await page.evaluate(navigate, count);
      await page.waitForTimeout(500);
      record(`Heap after ${(done += count)} navigations (MB)`, REELBOOK.name, await heapOf(page));
    }
  });
}
