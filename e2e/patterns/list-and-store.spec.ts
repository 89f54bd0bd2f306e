import { expect, expectAccessible, test } from '../support/test';
import { openPattern } from './open-pattern';

test('keeps a film in IndexedDB, pages a query, and shows no refused write', async ({ page }) => {
  const demo = await openPattern(page, 'list-and-store');
  const log = demo.getByRole('log');
  await demo.getByRole('combobox', { name: 'Store' }).selectOption('IndexedDB');
  await expect(log.getByText(/^loaded/)).toHaveCount(2);
  await demo.getByLabel('New film').fill('Casino');
  await page.keyboard.press('Enter');
  await expect(log).toContainText('saved Casino');

  await page.reload();
  await demo.getByRole('combobox', { name: 'Store' }).selectOption('IndexedDB');
  await expect(demo.getByRole('checkbox', { name: 'Casino' })).toBeVisible();
  await demo.getByRole('button', { name: 'Run query' }).click();
  await demo.getByRole('button', { name: 'Next page' }).click();
  await expect(demo.getByRole('group', { name: 'Pages of two' })).toContainText(
    '2. [Casino, Dune]',
  );

  await demo.getByRole('combobox', { name: 'Writes' }).selectOption('Fail');
  await demo.getByRole('button', { name: 'Remove Casino' }).click();
  await expect(log).toContainText('failed: The disk is full.');
  await expect(demo.getByRole('checkbox', { name: 'Casino' })).toBeVisible();
  await expectAccessible(page);

  const databases = await page.evaluate(() => indexedDB.databases());
  expect(databases.map(({ name }) => name)).toEqual(['reelbook-pattern-demo']);
});

test('a box shows what is stored, though its click is cancelled', async ({ page }) => {
  const demo = await openPattern(page, 'list-and-store');
  const alien = demo.getByRole('checkbox', { name: 'Alien' });
  await alien.click();
  await expect(demo.getByRole('log')).toContainText('changed Alien');
  await expect(alien).toBeChecked();
  await alien.press('Space');
  await expect(alien).not.toBeChecked();
});
