import { expect, expectAccessible, test } from '../support/test';
import { openPattern } from './open-pattern';

test('the keyboard leads from an old name to its demo, and from there to an export', async ({
  page,
}) => {
  await openPattern(page, 'promises');
  await page.keyboard.press('Control+k');
  await page.keyboard.type('$setPristine');
  await expect(page.getByRole('option', { selected: true, name: /^\$setPristine/ })).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL('/patterns/from-angularjs#setPristine');
  const entry = page.getByRole('heading', { name: '$setPristine' });
  await expect(entry).toBeFocused();
  await expect(entry).toBeInViewport();

  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'Live demo' })).toBeFocused();
  await expect(page).toHaveTitle(/^Pristine forms/);

  await page.keyboard.press('Control+k');
  await page.keyboard.type('FieldMarks');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'FieldMarks' })).toBeInViewport();
});

test('a link to a part of a page opens there', async ({ page }) => {
  await openPattern(page, 'resolvers#api-withTimeout');
  await expect(page.getByRole('heading', { name: 'withTimeout' })).toBeFocused();
  await expect(page.getByRole('heading', { name: 'withTimeout' })).toBeInViewport();
});
