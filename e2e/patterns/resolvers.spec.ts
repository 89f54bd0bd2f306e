import { expect, expectAccessible, test } from '../support/test';
import { openPattern } from './open-pattern';

test('waits under a progress bar, and recovers from a failed deep link', async ({ page }) => {
  const demo = await openPattern(page, 'resolvers');
  const app = demo.getByRole('group', { name: 'Demo app' });
  await app.getByRole('button', { name: 'Composed' }).click();
  await expect(app.getByRole('progressbar')).toBeVisible();
  await expect(app).toContainText('ready at once. Hello!');

  await demo.getByLabel('The greeting service').selectOption('Fails');
  await demo.getByRole('button', { name: 'Follow a deep link' }).click();
  await expect(app.getByRole('alert')).toContainText('The greeting service is down.');
  await expect(app.getByLabel('Address')).toHaveValue('/two');
  await expectAccessible(page);

  await demo.getByLabel('The greeting service').selectOption('Is quick');
  await app.getByRole('button', { name: 'Retry' }).click();
  await expect(app.getByRole('heading')).toHaveText('Two in parallel');
  await expect(page).toHaveURL('/patterns/resolvers');
});
