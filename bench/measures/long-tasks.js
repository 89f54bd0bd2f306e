import { inNewTab } from '../lab.js';
import { openSettled, REELBOOK } from '../subjects.js';

async function openStatistics(page) {
  await page.locator('nav a[href^="/stats"]').first().dispatchEvent('click');
  await page.waitForFunction(() => document.querySelector('canvas[width]'), null, { polling: 50 });
}

function download(name) {
  return async (page) => {
    const arrival = page.waitForEvent('download');
    await page.getByRole('button', { name }).dispatchEvent('click');
    await arrival;
  };
}

async function openExports(page) {
  await page.goto('/export');
  await page.getByRole('heading', { level: 1 }).waitFor();
}

const WORKS = [
  { name: 'Statistics', open: (page) => openSettled(page, REELBOOK), act: openStatistics },
  { name: 'Backup', open: openExports, act: download(/backup/i) },
  { name: 'CSV export', open: openExports, act: download(/CSV/) },
];

export async function measureLongTasks({ context, runs, record }) {
  for (const { name, open, act } of WORKS) {
    for (let run = 0; run < runs; run++) {
      await inNewTab(context, async (page) => {
        await open(page);
        await page.waitForTimeout(2000);
        const start = await page.evaluate(() => performance.now());
        await act(page);
        const end = await page.evaluate(() => performance.now());
        await page.waitForTimeout(1000);
        const longest = await page.evaluate(
          (start) =>
            Math.max(
              0,
              ...window.longTasks.map((task) => (task.startTime < start ? 0 : task.duration)),
            ),
          start,
        );
        record(`${name} (ms)`, REELBOOK.name, end - start);
        record(`${name}, longest task, 0 if under 50 (ms)`, REELBOOK.name, longest);
      });
    }
  }
}
