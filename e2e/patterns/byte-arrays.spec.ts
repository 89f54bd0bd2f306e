import { expect, expectAccessible, test } from '../support/test';
import { openPattern } from './open-pattern';

test('round-trips typed bytes, and refuses a number that is no byte', async ({ page }) => {
  const demo = await openPattern(page, 'byte-arrays');
  await demo.getByLabel('Bytes to send').fill('00 ff 10');
  await expect(demo.getByLabel('JSON written')).toHaveText('{"photo":"AP8Q"}');
  await expect(demo.getByLabel('Bytes read')).toContainText('00 FF 10');

  await demo.getByRole('button', { name: 'Out of range' }).click();
  await expect(demo.getByRole('alert')).toContainText('photo must hold whole numbers');
  await expectAccessible(page);
});
