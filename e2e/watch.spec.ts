import { openWith } from './support/open-with';
import { expect, expectAccessible, test } from './support/test';

const varda = { directors: ['Agnès Varda'], genres: ['Drama'] };
const wanted = { watchlist: true, genres: ['Western'], length: 130 };
const MOVIES = [
  { title: 'Vagabond', ...varda, rating: 5 },
  { title: 'Le Bonheur', ...varda, rating: 4 },
  { title: 'Dull', genres: ['Western'], rating: 2 },
  { title: 'Not wanted', ...varda },
  ...[9, 8, 7, 6, 5].map((score) => ({
    title: `Western ${score}`,
    ...wanted,
    publicRating: score,
  })),
  { title: 'Cléo', ...wanted, ...varda, length: 90 },
];

const titles = (page) => page.getByRole('list', { name: 'Suggestions' }).getByRole('heading');
const status = (page) => page.getByRole('main').getByRole('status');

test('suggests from the watchlist, says why, and keeps its place', async ({ page }) => {
  await openWith(page, '/watch', MOVIES);
  await expect(titles(page)).toHaveText(['Cléo', 'Western 9', 'Western 8', 'Western 7']);
  await expectAccessible(page);
  await page.getByText('You rate Agnès Varda 4.5').getByRole('link', { name: '2 ratings' }).click();
  await expect(status(page)).toHaveText('4 of 10 movies');
  await page.goBack();

  await page.getByRole('button', { name: 'Show others' }).click();
  await page.getByRole('link', { name: 'Western 5' }).click();
  await expect(page.getByRole('heading', { name: 'Western 5', level: 1 })).toBeVisible();
  await page.goBack();
  await expect(status(page)).toHaveText('5–6 of 6 movies on your watchlist');
  await page.getByRole('button', { name: '90 minutes' }).click();
  await expect(titles(page)).toHaveText(['Cléo']);
});

test('takes the list’s filter along, and does without a watchlist', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto('/movies?genre=Western');
  await page.getByRole('main').getByRole('link', { name: 'What to watch' }).click();
  await expect(status(page)).toHaveText(/^1–4 of 3\d unwatched movies$/);
  await expect(page.getByText('Nothing that matches is on your watchlist.')).toBeVisible();
  await expectAccessible(page);
  await page.goto('/watch?q=zzz');
  await expect(page.getByRole('heading', { name: 'Nothing to suggest' })).toBeVisible();
});
