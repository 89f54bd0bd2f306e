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
