import { inNewTab } from '../lab.js';
import { AG_GRID, REELBOOK } from '../subjects.js';
import { measureActions } from './actions.js';
import { measureLongTasks } from './long-tasks.js';
import { DIARY, measureScroll, WALL } from './scroll.js';

/** Fills the stored library with looked-up details and viewings, so it must be the last measure. */
export async function measureWithDetails(shared) {
  const { context, lab } = shared;
  await inNewTab(context, async (page) => {
    await page.goto('/peers/add-details');
    await page.evaluate(() => window.addDetails());
  });
  const filled = {
    ...shared,
    movies: shared.movies.map(lab.rules.withDetails),
    record: (work, ...rest) => shared.record(`With details: ${work}`, ...rest),
  };
  // The edits of an earlier measure have changed the counts.
  await measureActions({ ...filled, runs: 1 }, [{ ...REELBOOK, hasCounts: false }, AG_GRID]);
  for (const view of [WALL, DIARY]) await measureScroll(filled, view);
  await measureLongTasks(filled);
}
