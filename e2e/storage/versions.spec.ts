import { importFile } from '../hosting/import-file';
import { expect, expectAccessible, test } from '../support/test';
import { dumpDatabase, fixture, fixturePath, restoreDatabase } from './database';
import { button, downloadBackup, expectCount, notices, watched } from './library-page';

test('a version 1 database opens whole', async ({ page }) => {
  await restoreDatabase(page, fixture('database-v1.json'));
  expect((await downloadBackup(page)).movies).toMatchObject(fixture('backup-v1.json').movies);
  await expect(notices(page)).toBeHidden();
});

test('a version 1 backup restores whole', async ({ page }) => {
  await page.goto('/import');
  await page.getByLabel('Choose files').setInputFiles(fixturePath('backup-v1.json'));
  await button(page, 'Import').click();
  await expect(page.getByRole('status')).toHaveText(/^Imported/);
  expect((await downloadBackup(page)).movies).toMatchObject(fixture('backup-v1.json').movies);
});

test('a version 2 database opens whole', async ({ page }) => {
  await restoreDatabase(page, fixture('database-v2.json'));
  const { movies, records } = fixture('backup-v2.json');
  expect(await downloadBackup(page)).toMatchObject({ movies, records });
  await expect(notices(page)).toBeHidden();
});

test('a version 2 backup restores whole, and what it held shows', async ({ page }) => {
  await page.goto('/import');
  await importFile(page, 'backup.json', JSON.stringify(fixture('backup-v2.json')));
  const { movies, records, settings } = fixture('backup-v2.json');
  expect(await downloadBackup(page)).toMatchObject({ movies, records, settings });

  await page.goto('/lists');
  await expect(page.getByRole('link', { name: 'Still empty' })).toBeVisible();
  await page.getByRole('link', { name: 'Favourites' }).click();
  await expect(page.getByText('The ones to keep.')).toBeVisible();
  await expect(button(page, 'For the accordion.')).toBeVisible();
  await page.goto('/duplicates');
  await expect(page.getByText('1 pair marked as not the same')).toBeVisible();
});

test('a backup takes lists, saved filters and settings to another browser', async ({
  page,
  browser,
}) => {
  await page.goto('/lists');
  await button(page, 'New list').click();
  await page.getByLabel('Name').fill('Space');
  await page.getByLabel('Description').fill('Nobody hears you.');
  await button(page, 'Create list').click();
  await expect(page).toHaveURL('/lists/Space');
  await page.goto('/movies?genre=Western');
  await button(page, 'Save filter').click();
  await page.getByLabel('Filter name').fill('Out west');
  await page.keyboard.press('Enter');
  await expect(button(page, 'Out west')).toBeVisible();
  await page.goto('/settings');
  await page.getByRole('radio', { name: 'Dark' }).check();
  const backup = await downloadBackup(page);

  const other = await browser.newPage();
  await other.goto('/import');
  await importFile(other, 'backup.json', JSON.stringify(backup));
  await other.goto('/settings');
  await expect(other.getByRole('radio', { name: 'Dark' })).toBeChecked();
  await other.goto('/lists');
  await expect(other.getByText('Nobody hears you.')).toBeVisible();
  await other.getByRole('link', { name: 'Out west' }).click();
  await expect(other).toHaveURL('/movies?genre=Western');
  await other.close();
});

test('a database from a newer version is left untouched', async ({ page }) => {
  const newer = { ...fixture('database-v1.json'), version: 99 };
  await restoreDatabase(page, newer);
  await page.goto('/movies');
  await expect(page.getByRole('alert')).toContainText('saved by a newer version of Reelbook');
  await expect(button(page, 'Reload')).toBeVisible();
  await expectAccessible(page);
  expect(await dumpDatabase(page)).toEqual(newer);
});

test('an open tab does not block an upgrade, and then asks for a reload', async ({
  page,
  context,
}) => {
  const upgrader = await context.newPage();
  await restoreDatabase(upgrader, fixture('database-v1.json'));
  await page.goto('/movies');
  await expectCount(page, '3');

  const outcome = await upgrader.evaluate(
    () =>
      new Promise((resolve) => {
        const request = indexedDB.open('reelbook', 99);
        request.onsuccess =
          request.onblocked =
          request.onerror =
            ({ type }: Event) => resolve(type);
      }),
  );
  expect(outcome).toBe('success');

  await expect(notices(page)).toContainText('This tab can no longer save.');
  await watched(page, 'Dekalog').click();
  await expect(page.getByText('so nothing was changed')).toBeVisible();
  await expect(watched(page, 'Dekalog')).toHaveAttribute('aria-pressed', 'false');
  await expectAccessible(page);
  await button(notices(page), 'Reload').click();
  await expect(page.getByRole('alert')).toContainText('saved by a newer version');
});
