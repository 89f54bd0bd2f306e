import { inNewTab } from '../lab.js';

export function measureEngine({ context, record }) {
  return inNewTab(context, async (page) => {
    await page.goto('/peers/engine');
    const results = await page.evaluate(() => window.compareEngines(20));
    for (const [index, { build, first, repeats }] of results.entries()) {
      const name = ['Reelbook', 'crossfilter2'][index];
      record('Engine, building its index (ms)', name, build);
      record('Engine, filter and count, first use (ms)', name, ...first);
      record('Engine, filter and count, repeats (ms)', name, ...repeats);
    }
  });
}
