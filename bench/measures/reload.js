import { inNewTab } from '../lab.js';
import { AG_GRID, REELBOOK } from '../subjects.js';

export async function measureReload({ context, movies, runs, record }) {
  const expected = { count: movies.length, titles: Array(10).fill(null) };
  const subjects = [
    REELBOOK,
    { ...AG_GRID, name: 'AG Grid, unsorted', url: '/peers/ag-grid' },
    { ...AG_GRID, url: '/peers/ag-grid?order=own' },
  ];
  for (const subject of subjects) {
    await inNewTab(context, async (page) => {
      await page.addInitScript(
        ([subject, expected]) => {
          // The order in which init scripts run is not promised.
          queueMicrotask(
            () => (window.result = window.timeUntil(() => window.shows(subject, expected))),
          );
        },
        [subject, expected],
      );
      await page.goto(subject.url);
      await page.evaluate(() => window.result);
      for (let run = 0; run < 2 * runs + 1; run++) {
        await page.waitForTimeout(700);
        await page.reload({ waitUntil: 'commit' });
        record('Reload to first rows (ms)', subject.name, await page.evaluate(() => window.result));
      }
    });
  }
}
