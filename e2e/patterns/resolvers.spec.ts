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

test('runs one failing load as a resolver, a resource and a deferred block', async ({ page }) => {
  await openPattern(page, 'resolvers');
  const ways = page.getByRole('region', { name: 'Today’s alternatives' });
  const way = (name: string) => ways.getByRole('group', { name });
  const open = ways.getByRole('button', { name: 'Open the page three ways' });
  await ways.getByLabel('The load').selectOption('Fails');
  await open.click();
  await expect(way('With a resolver')).toContainText('The greeting service is down.');
  await expect(way('With a resource')).toContainText('The greeting service is down.');
  await expect(way('With @defer')).toContainText('the block cannot tell');

  await ways.getByLabel('The load').selectOption('Is quick');
  await open.click();
  await expect(ways.getByText('Hello!')).toHaveCount(3);
});
