import { expect, expectAccessible, test } from '../support/test';
import { openPattern } from './open-pattern';

test('swaps the calculator, refuses a bad grade and survives an empty book', async ({ page }) => {
  const demo = await openPattern(page, 'small-classes');
  await expect(demo.getByLabel('Report card')).toContainText('Average 79.1');
  await demo.getByLabel('Forgiving').check();
  await expect(demo.getByLabel('Report card')).toContainText('Average 90.0');

  await demo.getByRole('spinbutton', { name: 'Grade' }).fill('101');
  await page.keyboard.press('Enter');
  await expect(demo.getByRole('alert')).toContainText('must be from 0 to 100');
  await expectAccessible(page);

  await demo.getByRole('button', { name: 'Empty' }).click();
  await expect(demo.getByLabel('Report card')).toHaveText('No grades to work on.');
});
