import { readdirSync, readFileSync } from 'node:fs';
import { openPrerendered } from '../support/open-prerendered';
import { expect, expectAccessible, test } from '../support/test';
import { openPattern } from './open-pattern';

const SLUGS = readdirSync('src/app/gallery/patterns', {
  recursive: true,
  encoding: 'utf8',
}).flatMap((path) => /^(.+)[\\/]card\.ts$/.exec(path)?.[1] ?? []);

test('the tour visits every page, fits a small phone and stores nothing', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await openPrerendered(page);
  await expect(page.getByRole('heading', { level: 3 })).toHaveCount(SLUGS.length);
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Start the tour' }).click();

  for (let place = 1; place <= SLUGS.length; place++) {
    await expect(page.getByText(`· ${place} of ${SLUGS.length}`)).toBeVisible();
    await expect(page.getByRole('heading', { level: 1 })).toBeFocused();
    const overflow = await page
      .getByRole('article')
      .evaluate((it) => it.scrollWidth - it.clientWidth);
    expect(overflow, page.url()).toBe(0);
    if (place === SLUGS.length) break;
    await page
      .getByRole('navigation', { name: 'Tour' })
      .getByRole('link', { name: /^Next/ })
      .click();
  }
  const databases = await page.evaluate(() => indexedDB.databases());
  expect(databases.map(({ name }) => name)).not.toContain('reelbook');
});

test('every source tab shows the file on disk', async ({ page }) => {
  test.slow();
  for (const slug of SLUGS) {
    await openPattern(page, slug);
    const source = page.getByRole('region', { name: 'Source' });
    const code = source.getByRole('group', { name: /^src\// });
    for (const name of ['Pattern', 'Demo', 'Spec']) {
      await source.getByRole('tab', { name }).click();
      await expect(source.getByRole('tabpanel', { name }).getByLabel('Files')).toBeVisible();
      for (const file of await source.getByLabel('Files').getByRole('button').all()) {
        await file.dispatchEvent('click');
        await expect(file).toHaveAttribute('aria-pressed', 'true');
        const [path, text] = await code.evaluate((it) => [it.ariaLabel!, it.textContent]);
        expect(text, path).toBe(readFileSync(path, 'utf8'));
      }
    }
  }
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`source is coloured, legible and copied in the ${colorScheme} theme`, async ({
    page,
    context,
  }) => {
    await context.grantPermissions(['clipboard-read']);
    await page.emulateMedia({ colorScheme });
    await openPattern(page, 'file-reader');
    const source = page.getByRole('region', { name: 'Source' });
    await source.scrollIntoViewIfNeeded();
    await expect(source.getByText('export', { exact: true }).first()).toBeVisible();
    await source.getByRole('button', { name: 'Copy' }).click();
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    expect(copied.split(/\r?\n/)).toEqual(
      readFileSync('src/app/kit/file-reader/async-file-reader.ts', 'utf8').split(/\r?\n/),
    );
    await expectAccessible(page);
  });
}

test('an unknown slug leads to the page that was meant', async ({ page }) => {
  await page.goto('/patterns/promise');
  await expect(page.getByRole('heading', { name: 'No such pattern' })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('heading', { name: 'Promises' }).getByRole('link').click();
  await expect(page).toHaveURL('/patterns/promises');
});

test('the library loads none of the gallery, and a page loads only itself', async ({ page }) => {
  const scripts: string[] = [];
  page.on('request', (request) => {
    const { pathname } = new URL(request.url());
    if (pathname.endsWith('.js')) scripts.push(readFileSync(`dist${pathname}`, 'utf8'));
  });
  const marks = {
    cards: 'Waiting and routing',
    frame: 'Things to try',
    lifecycle: 'app-lifecycle-demo',
    promises: 'app-promises-demo',
    source: 'export class LifecycleDemo',
    highlighter: 'hljs-',
    search: 'MiniSearch',
  };
  const loaded = () =>
    Object.entries(marks).flatMap(([name, mark]) => (scripts.join().includes(mark) ? name : []));

  await page.goto('/movies');
  await expect(page.getByRole('status').filter({ hasText: '3,200 movies' })).toBeVisible();
  expect(loaded()).toEqual([]);

  await openPattern(page, 'lifecycle');
  expect(loaded()).toEqual(['cards', 'frame', 'lifecycle']);
  await page.getByRole('tablist').scrollIntoViewIfNeeded();
  await expect.poll(loaded).toEqual(['cards', 'frame', 'lifecycle', 'source', 'highlighter']);
});
