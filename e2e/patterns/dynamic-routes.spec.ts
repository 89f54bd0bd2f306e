import { expect, expectAccessible, test } from '../support/test';
import { openPattern } from './open-pattern';

test('follows the roles, and grants nothing when they cannot be read', async ({ page }) => {
  const demo = await openPattern(page, 'dynamic-routes');
  const app = demo.getByRole('group', { name: 'Demo app' });
  await app.getByLabel('Address').fill('/billing');
  await page.keyboard.press('Enter');
  await expect(app.getByRole('heading')).toHaveText('No such page');

  await demo.getByLabel('Account').selectOption('Manager');
  await expect(app.getByRole('heading')).toHaveText('Billing');

  await demo.getByLabel('Account').selectOption('Broken server');
  await expect(app.getByLabel('Navigation').getByRole('button')).toHaveText(['Home']);
  await expectAccessible(page);
});
