import { expect, expectAccessible, test } from '../support/test';
import { openPattern } from './open-pattern';

test('filters by two selects without moving the page, and Back restores them', async ({ page }) => {
  const demo = await openPattern(page, 'multi-filter');
  const year = demo.getByRole('combobox', { name: 'Year' });
  await page.evaluate(() => scrollTo(0, 150));
  await demo.getByRole('combobox', { name: 'Genre' }).selectOption('Comedy');
  await year.selectOption('2014');
  await expect(demo.getByRole('cell')).toHaveText(['Paddington', 'Comedy', '2014']);
  await year.selectOption('1996');
  await expect(demo.getByRole('cell')).toHaveText(['No movie has both.']);
  await page.goBack();
  await expect(year).toHaveValue('2014');
  expect(await page.evaluate(() => scrollY)).toBe(150);
});

test('times each query over 100,000 movies', async ({ page }) => {
  const demo = await openPattern(page, 'multi-filter');
  await demo.getByRole('button', { name: 'Generate 100,000 movies' }).click();
  const status = demo.getByRole('status', { name: 'Last query' });
  await expect(status).toHaveText(/100,000 found.* \d+\.\d ms/);
  await expectAccessible(page);
  await demo.getByRole('searchbox').fill('no such thing');
  await expect(status).toHaveText(/^\s*0 found/);
});
