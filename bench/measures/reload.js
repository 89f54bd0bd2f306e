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
          queueMicrotask(() => {
            const isShown = () => window.shows(subject, expected);
            // Stored first rows come before the library, and the page is busy until that is open.
            const isOpen = () => isShown() && !document.querySelector('main [aria-busy]');
            window.result = Promise.all([isShown, isOpen].map(window.timeUntil));
          });
        },
        [subject, expected],
      );
      await page.goto(subject.url);
      await page.evaluate(() => window.result);
      for (let run = 0; run < 2 * runs + 1; run++) {
        await page.waitForTimeout(700);
        await page.reload({ waitUntil: 'commit' });
        const [shown, open] = await page.evaluate(() => window.result);
        record('Reload to first rows (ms)', subject.name, shown);
        record('Reload until all rows can be reached (ms)', subject.name, open);
      }
    });
  }
}
