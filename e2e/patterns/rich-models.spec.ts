import { expect, expectAccessible, test } from '../support/test';
import { openPattern } from './open-pattern';

test('fetched JSON becomes models, and a bad value is named', async ({ page }) => {
  const demo = await openPattern(page, 'rich-models');
  await demo.getByRole('button', { name: 'Longer' }).click();
  await expect(demo.getByLabel('Live model')).toContainText('118 min');
  await demo.getByLabel('Injected constructor').selectOption('TimedMovie');
  await demo.getByRole('button', { name: 'Fetch the sample' }).click();
  await expect(demo.getByRole('log')).toContainText('3,200 instances of TimedMovie');
  await demo.getByLabel('Payload').selectOption('Everything as text');
  await expectAccessible(page);

  await demo.getByLabel('Raw JSON').fill('{"length": "long"}');
  await expect(demo.getByRole('alert')).toContainText('length must be a number, not "long"');
});

test('hydrates what httpResource fetches', async ({ page }) => {
  await openPattern(page, 'rich-models');
  const ways = page.getByRole('region', { name: 'Today’s alternatives' });
  await ways.getByRole('button', { name: 'Good JSON' }).click();
  await expect(ways).toContainText('Heat is a Movie of 170 minutes.');
  await ways.getByRole('button', { name: 'A missing file' }).click();
  await expect(ways).toContainText('404');
});
