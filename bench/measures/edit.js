import { inNewTab } from '../lab.js';
import { openSettled, REELBOOK } from '../subjects.js';

/** A row shows a change only once its transaction has completed. */
export async function measureEdit({ context, runs, record }) {
  for (let run = 0; run < runs; run++) {
    await inNewTab(context, async (page) => {
      await openSettled(page, REELBOOK);
      for (let edit = 0; edit < 10; edit++) {
        const button = page.getByRole('button', { name: /^Watched ./ }).nth(edit);
        const { x, y } = await button.boundingBox();
        await button.evaluate((element) => {
          const before = element.ariaPressed;
          window.result = window.timeUntil(() => element.ariaPressed !== before);
        });
        await page.waitForTimeout(100);
        await page.mouse.click(x + 10, y + 10);
        const work = `Save one edit, ${edit ? 'repeats' : 'first use'} (ms)`;
        record(work, REELBOOK.name, await page.evaluate(() => window.result));
      }
    });
  }
}
