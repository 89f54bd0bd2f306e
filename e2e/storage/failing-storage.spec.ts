import { randomBytes } from 'node:crypto';
import { expect, expectAccessible, test } from '../support/test';
import { Dump, dumpDatabase, fixture, restoreDatabase } from './database';
import { button, downloadJson, expectCount, markWatched, notices } from './library-page';

test('a full quota keeps the form and the data, and offers a backup', async ({
  page,
  context,
  baseURL,
}) => {
  const devTools = await context.newCDPSession(page);
  const setQuota = (quotaSize: number) =>
    devTools.send('Storage.overrideQuotaForOrigin', { origin: baseURL!, quotaSize });
  // Chromium remembers how much room it found, so the quota must be small from the start.
  await setQuota(150_000);
  await restoreDatabase(page, fixture('database-v2.json'));
  await page.goto('/movies/v2-dekalog/edit');
  const notes = randomBytes(150_000).toString('base64').replace(/.{10}/g, '$& ').trim();
  await page.getByLabel('Notes').fill(notes);
  await button(page, 'Save').click();

  await expect(page.getByRole('main').getByRole('alert')).toContainText('no storage space left');
  await expect(page.getByLabel('Notes')).toHaveValue(notes);
  expect(await dumpDatabase(page)).toEqual(fixture('database-v2.json'));
  expect(await downloadJson(button(notices(page), 'Download a backup'))).toEqual({
    ...fixture('backup-v2.json'),
    settings: {},
  });
  await expectAccessible(page);

  await setQuota(10_000_000);
  await button(page, 'Save').click();
  await expect(page).toHaveURL('/movies/v2-dekalog');
  await expect(notices(page)).toBeHidden();
});

test('without IndexedDB the app works, and says that nothing will be kept', async ({ page }) => {
  await page.addInitScript(() => {
    // This is how a browser that blocks site data behaves.
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get: () => {
          throw new DOMException('Access is denied.', 'SecurityError');
        },
      });
    }
  });
  await page.goto('/movies?q=zoolander');
  await expect(notices(page)).toContainText('Nothing will be kept.');
  await markWatched(page, 'Zoolander');
  const { movies } = await downloadJson(button(notices(page), 'Download a backup'));
  expect(movies).toContainEqual(expect.objectContaining({ title: 'Zoolander', watched: true }));
  await expectAccessible(page);
});

test('damage is reported and kept aside, and the rest opens', async ({ page }) => {
  const dump: Dump = fixture('database-v1.json');
  const record = { id: 'bad', title: 'Brazil', rating: 'superb' };
  const torn = { revision: 1, json: '[{"id":"torn","title":"Casab' };
  const mixed = { revision: 1, json: JSON.stringify([record, { id: 'good', title: 'Heat' }]) };
  dump.stores['pages'].entries.push([1, mixed], [2, torn]);
  await restoreDatabase(page, dump);

  await page.goto('/movies');
  await expectCount(page, '4');
  await expect(notices(page)).toContainText(
    '1 stored movie and 1 stored page of movies could not be read.',
  );
  await expectAccessible(page);
  await markWatched(page, 'Heat');
  await button(notices(page), 'Dismiss').click();
  await expect(page.getByRole('heading', { level: 1 })).toBeFocused();

  await page.goto('/settings');
  expect(await downloadJson(button(page, 'Download damaged data'))).toEqual([
    { kind: 'record', page: 1, cause: 'rating must be a number, not "superb"', content: record },
    { kind: 'page', page: 2, cause: expect.stringContaining('JSON'), content: torn },
  ]);
  await expect(notices(page)).toBeHidden();
});

test('persistent storage is asked for after the first change, and settings shows the answer', async ({
  page,
}) => {
  await page.addInitScript(() => {
    let granted = false;
    navigator.storage.persist = async () => (granted = true);
    navigator.storage.persisted = async () => granted;
  });
  await page.goto('/settings');
  await expect(page.getByText('Not granted.')).toBeVisible();
  await page.getByRole('link', { name: 'Movies', exact: true }).click();
  await page.getByRole('searchbox', { name: 'Search movies' }).fill('zoolander');
  await markWatched(page, 'Zoolander');
  await page.getByRole('link', { name: 'Settings' }).click();
  await expect(page.getByText('The browser will not clear your library')).toBeVisible();
});
