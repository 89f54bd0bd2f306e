import { expect, expectAccessible, test } from '../support/test';
import { openPattern } from './open-pattern';

test('the later picture is previewed, and a failing disk gives its error', async ({ page }) => {
  const demo = await openPattern(page, 'file-reader');
  await demo.getByRole('button', { name: 'Large, then small' }).click();
  await expect(demo.getByRole('img', { name: 'small.png' })).toHaveJSProperty('naturalWidth', 160);
  await expect(demo.getByRole('log')).toContainText('large.png rejected with AbortError');

  await demo.getByRole('combobox', { name: 'Disk' }).selectOption('Fails halfway');
  await demo.getByRole('button', { name: 'Large picture' }).click();
  await expect(demo.getByRole('log')).toContainText('NotReadableError');
  await expect(demo.getByRole('img', { name: 'small.png' })).toBeVisible();
  await expectAccessible(page);
});
