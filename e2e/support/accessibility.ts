import AxeBuilder from '@axe-core/playwright';
import { expect, Page } from '@playwright/test';

/** Fails if axe finds anything on the page as it stands. */
export async function expectAccessible(page: Page) {
  // Text that is still fading in would be measured at the wrong contrast.
  await page.waitForFunction(() =>
    document
      .getAnimations()
      .every(
        ({ playState, effect }) =>
          playState !== 'running' || Number(effect?.getComputedTiming().endTime) > 2000,
      ),
  );
  const { violations } = await new AxeBuilder({ page })
    // The app has no frames, so axe need not open a second tab to gather their results.
    .setLegacyMode()
    .options({ preload: false, rules: { 'target-size': { enabled: true } } })
    .analyze();
  expect(
    violations.flatMap(({ id, nodes }) =>
      nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
    ),
  ).toEqual([]);
}
