import { readFile } from 'node:fs/promises';
import { expect, expectAccessible, test } from './support/test';

test('applies the chosen theme before the app has started', async ({ page }) => {
  await page.goto('/settings');
  await page.getByRole('radio', { name: 'Dark' }).check();
  await expectAccessible(page);

  await page.route('**/main-*.js', (route) => route.abort());
  await page.reload();
  expect(await page.evaluate(() => getComputedStyle(document.body).colorScheme)).toBe('dark');
});

test('erases everything after a backup, and reloads the sample', async ({ page }) => {
  const movies = page.getByRole('definition').first();
  await page.goto('/settings');
  await expect(movies).toHaveText('3,200');
  await page.getByRole('button', { name: 'Erase everything' }).click();
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('button', { name: 'Cancel' })).toBeFocused();
  await expectAccessible(page);

  const download = page.waitForEvent('download');
  await dialog.getByRole('button', { name: 'Back up first' }).click();
  const backup = JSON.parse(await readFile(await (await download).path(), 'utf8'));
  expect(backup.movies).toHaveLength(3200);
  await dialog.getByRole('button', { name: 'Erase everything' }).click();
  await expect(movies).toHaveText('0');

  await page.reload();
  await expect(movies).toHaveText('0');
  await page.getByRole('button', { name: 'Reload the sample' }).click();
  await expect(movies).toHaveText('3,200');
});
