import { Page } from '@playwright/test';
import { DIARY } from '../src/app/movies/domain/statistics/diary.testing';
import { expect, expectAccessible, test } from './support/test';

async function tableOf(page: Page, name: string) {
  const figure = page.getByRole('figure', { name });
  await figure.getByText('Show as a table').press('Enter');
  return figure.getByRole('row');
}

// The expected figures were worked out from public/sample/movies.json with Python's standard library.
test('gives the figures of the sample', async ({ page }) => {
  await page.goto('/stats');
  const ratings = page.getByRole('region', { name: 'Public ratings' });
  await expect(ratings.getByRole('definition')).toContainText(['6.28', 'D', '1.4', '9.2', '2,987']);
  await expect(ratings).toContainText('213 movies with no public rating left out.');
  await expect(page.getByRole('region', { name: 'Your ratings' })).toBeHidden();

  const counts = async (name: string) => (await tableOf(page, name)).getByRole('cell');
  await expect(await counts('Movies by public rating')).toHaveText(
    '5 43 100 273 633 984 741 204 4'.split(' '),
  );
  await expect(await counts('Movies by decade')).toHaveText(
    '3 6 15 19 38 71 100 256 769 1,829 94'.split(' '),
  );
  await expect((await tableOf(page, 'Top directors')).nth(1)).toHaveText(/Steven Spielberg\s*23/);
  await expect(
    page.getByRole('img', { name: /largest bar is Drama, with 789 movies/ }),
  ).toBeVisible();
  await expectAccessible(page);
});

test('follows a filter, and leads from a table by keyboard', async ({ page }) => {
  await page.goto('/stats?genre=Comedy');
  await expect(page.getByRole('definition')).toContainText([
    '675',
    '5.85',
    'F',
    '1.4',
    '8.5',
    '635',
  ]);

  const rows = await tableOf(page, 'Movies by length');
  await rows.getByRole('link', { name: '90–104 min' }).press('Enter');
  await expect(page).toHaveURL('/movies?genre=Comedy&minLength=90&maxLength=104');
  await expect(page.getByRole('status').filter({ hasText: '144 of 3,200 movies' })).toBeVisible();
});

test('leads from a bar to its movies', async ({ page }) => {
  await page.goto('/stats');
  const chart = page.getByRole('figure', { name: 'Movies by genre' }).getByRole('img');
  // Chart.js sizes the canvas when it draws.
  await expect(chart).toHaveAttribute('width');
  await chart.click({ position: { x: 200, y: 12 } });
  await expect(page).toHaveURL('/movies?genre=Drama');
  await expect(page.getByRole('status').filter({ hasText: '789 of 3,200 movies' })).toBeVisible();
});

test('recovers from a filter that matches nothing, and shows its markup as text', async ({
  page,
}) => {
  await page.goto('/stats?tag=<img src=x>');
  await expect(page.getByRole('heading', { name: 'No movie matches' })).toBeVisible();
  await expect(page.getByText('Tag: <img src=x>')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Clear filters' }).click();
  await expect(page.getByRole('heading', { name: 'Public ratings', exact: true })).toBeVisible();
});

test('reviews a year of a diary, and comes back to it from a month', async ({ page }) => {
  await page.route('**/sample/movies.json', (route) => route.fulfill({ json: DIARY }));
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto('/stats');
  await page.getByRole('combobox', { name: 'Year to review' }).selectOption('2022');
  const months = await tableOf(page, 'Viewings per month in 2022');
  await expectAccessible(page);

  await months.getByRole('link', { name: 'January 2022' }).click();
  await expect(page.getByRole('status').filter({ hasText: '1 of 5 movies' })).toBeVisible();
  await page.goBack();
  await expect(page.getByRole('heading', { name: 'Year in review: 2022' })).toBeVisible();
});

test('comes back from a bar to where the reader was', async ({ page }) => {
  await page.goto('/stats');
  const bar = page.locator('a[href="/movies?genre=Comedy"]').first();
  await bar.focus();
  await page.evaluate(() => scrollTo(0, 500));
  await bar.dispatchEvent('click');
  await expect(page.getByRole('status')).toHaveText('675 of 3,200 movies');
  await page.goBack();
  await expect(page.getByRole('heading', { name: 'The collection' })).toBeVisible();
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(500);
});
