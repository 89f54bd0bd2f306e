import { expect, expectAccessible, test } from '../support/test';
import { openPattern } from './open-pattern';

test('one file is chosen twice by keyboard, and a wrong one is refused', async ({ page }) => {
  const demo = await openPattern(page, 'file-input');
  const picked = demo.getByRole('log').getByText('picked icon.svg');
  for (const count of [1, 2]) {
    const [picker] = await Promise.all([
      page.waitForEvent('filechooser'),
      demo.getByLabel('Choose a file').press('Space'),
    ]);
    await picker.setFiles('public/icon.svg');
    await expect(picked).toHaveCount(count);
  }

  await demo.getByRole('button', { name: 'Drop a text file' }).click();
  await expect(demo.getByRole('log')).toContainText('“notes.txt” is not a picture file.');
  await expect(demo.getByLabel('The form’s field')).toContainText('icon.svg');
  await expectAccessible(page);
});
