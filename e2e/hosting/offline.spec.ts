import { Page } from '@playwright/test';
import { expect, expectAccessible } from '../support/test';
import { importFile } from './import-file';
import { BASE, test } from './static-host';

test.use({ serviceWorkers: 'allow' });

/** Opens one page, and waits until the service worker has stored every file on its list. */
async function visit(page: Page, path: string) {
  await page.goto(BASE + path);
  const { hashTable } = await (await page.request.get(`${BASE}ngsw.json`)).json();
  const missing = (urls: string[]) =>
    Promise.all(urls.map(async (url) => ((await caches.match(url)) ? [] : [url])));
  await expect
    .poll(async () => (await page.evaluate(missing, Object.keys(hashTable))).flat(), {
      timeout: 30_000,
    })
    .toEqual([]);
}

test('every route works offline after one visit', async ({ page, host }) => {
  // This page needs no movies, so even the sample has to come from the worker later.
  await visit(page, 'patterns');
  host.stop();

  for (const [path, heading] of Object.entries({
    '': 'Movies',
    'movies/sample-1144': 'Alien',
    'movies/sample-1144/edit': 'Edit “Alien”',
    'movies/new': 'Add a movie',
    'movies/id.with.dots': 'Movie not found',
    'stats?genre=Comedy': 'Statistics',
    export: 'Export',
    settings: 'Settings',
    'patterns/promises': /promises/i,
    nowhere: 'This reel is missing',
    import: 'Import',
  })) {
    await page.goto(BASE + path);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(heading);
  }
  await importFile(page, 'mine.csv', 'Title,Year\nStalker,1979');

  await page.goto(`${BASE}patterns`);
  await page.getByRole('combobox', { name: 'Search the patterns' }).fill('withTimeout');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'withTimeout' })).toBeInViewport();
});

test('an update is offered, and waits for an unsaved form', async ({ page, host }) => {
  const title = page.getByLabel('Title', { exact: true });
  const update = page.getByRole('button', { name: 'Update now' });
  const version = () => page.evaluate(() => document.documentElement.dataset['version']);
  await visit(page, 'movies/new');
  await title.fill('Stalker');

  host.publish((html) => html.replace('<html', '<html data-version="2"'));
  await expect(async () => {
    await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
    await expect(update).toBeVisible({ timeout: 2000 });
  }).toPass();
  await update.click();
  await expect(page.getByText('This page has unsaved changes.')).toBeVisible();
  await expect(title).toHaveValue('Stalker');
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Stalker');
  expect(await version()).toBeUndefined();
  await Promise.all([page.waitForEvent('load'), update.click()]);
  expect(await version()).toBe('2');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Stalker');
});

test('the browser finds the app installable', async ({ page, context }) => {
  await page.goto(BASE);
  const devTools = await context.newCDPSession(page);
  const { errors, url, data } = await devTools.send('Page.getAppManifest');
  expect(errors).toEqual([]);
  const { installabilityErrors } = await devTools.send('Page.getInstallabilityErrors');
  // Every test runs in a private window, where nothing can be installed.
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);

  const sizes = [];
  for (const { src } of JSON.parse(data!).icons) {
    const png = await (await page.request.get(new URL(src, url).href)).body();
    sizes.push(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`);
  }
  expect(sizes).toEqual(['192x192', '512x512', '512x512']);
});
