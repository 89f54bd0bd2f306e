import { openPrerendered } from '../support/open-prerendered';
import { expect, expectAccessible, test } from '../support/test';
import { openPattern } from './open-pattern';

test('Save takes waiting text, and Reset clears an error', async ({ page }) => {
  const demo = await openPattern(page, 'pristine-forms');
  await demo.getByLabel('Notes').fill('Bernard Herrmann');
  await page.keyboard.press('Enter');
  await expect(demo.getByRole('log')).toContainText('"notes":"Bernard Herrmann"');
  await expect(demo.getByRole('status')).toHaveText('No changes');

  await demo.getByLabel('Title').clear();
  await page.keyboard.press('Enter');
  await expect(demo.getByLabel('Title')).toHaveAccessibleDescription('A movie needs a title.');
  await expectAccessible(page);
  await demo.getByRole('button', { name: 'Reset', exact: true }).click();
  await expect(demo.getByLabel('Title')).toHaveValue('Vertigo');
  await expect(demo.getByText('A movie needs a title.')).toBeHidden();
});

test('refusing Back keeps the draft and the history', async ({ page }) => {
  // Before hydration, a link loads a new document.
  await openPrerendered(page);
  await page.getByRole('heading', { name: 'Pristine forms' }).getByRole('link').click();
  await expect(page.getByLabel('Title')).toHaveValue('Vertigo');
  await page.getByLabel('Title').fill('Rope');
  await page.evaluate(() => history.back());
  await page.getByRole('button', { name: 'Keep editing' }).click();
  await expect(page).toHaveURL('/patterns/pristine-forms');
  await expect(page.getByLabel('Title')).toHaveValue('Rope');

  await page.evaluate(() => history.back());
  await page.getByRole('button', { name: 'Discard changes' }).click();
  await expect(page.getByRole('link', { name: 'Start the tour' })).toBeVisible();
});
