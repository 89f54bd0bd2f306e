import { expect, expectAccessible, test } from '../support/test';
import { openPattern } from './open-pattern';

test('values are logged, and a missing field is warned of', async ({ page }) => {
  const demo = await openPattern(page, 'binding-debugger');
  const log = demo.getByRole('log');
  await demo.getByLabel('The server sends').selectOption('0 and false');
  await expect(log).toContainText('oscars = 0');
  await expect(log).not.toContainText('empty');

  await demo.getByLabel('The server sends').selectOption('A renamed field');
  await expect(log).toContainText('director is empty: undefined');
  await expectAccessible(page);
});
