import { button } from '../storage/library-page';
import { expect, expectAccessible } from '../support/test';
import { importMovies, lookUp, status, storedMovies, test } from './lookup-page';

test('works through the review queue by keyboard', async ({ page }) => {
  await importMovies(page, [
    { title: 'Enemy', released: 2013 },
    { title: 'Jesus', released: 2018 },
    { title: 'Ghostbusters' },
  ]);
  await lookUp(page);
  await page.reload();
  const review = page.getByRole('region', { name: 'Review' });
  const heading = review.getByRole('heading', { level: 3 });

  await button(review, 'Choose Enemy, 2013, Denis Villeneuve').press('ArrowRight');
  await expect(button(review, 'Choose Enemy, 2013, Ashu Trikha')).toBeFocused();
  for (const [key, next] of [
    ['s', 'Jesus (2018)'],
    ['n', 'Ghostbusters'],
    ['2', 'Enemy (2013)'],
  ]) {
    await page.keyboard.press(key);
    await expect(heading).toHaveText(next);
    await expect(heading).toBeFocused();
  }
  await page.keyboard.press('1');
  await expect(page.getByText('Nothing is left to review.')).toBeFocused();

  expect(await storedMovies(page)).toMatchObject([
    { directors: ['Denis Villeneuve'], length: 90 },
    { directors: [], released: 2018 },
    { directors: ['Paul Feig'], released: 2016 },
  ]);
});

test('removes a value or a wrong match for good, and lets another film be chosen', async ({
  page,
}) => {
  await importMovies(page, [{ title: 'Ghostbusters', released: 2016 }]);
  await lookUp(page);
  await page.goto('/movies/m0');
  await button(page, 'Wrong match').click();
  const dialog = page.getByRole('dialog', { name: 'Find details' });
  await expect(dialog.getByRole('status')).toHaveText('2 results.');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(page.getByText('Nothing here was looked up.')).toBeVisible();

  await page.goto('/lookup');
  await button(page, 'Look up details').click();
  await expect(status(page)).toHaveText('Looked up 0 movies: none was waiting.');

  await page.goto('/movies/m0');
  await button(page, 'Find details').click();
  await dialog.getByLabel('Title or IMDb id').fill('https://www.imdb.com/title/tt0083658/');
  await button(dialog, 'Search').click();
  await button(dialog, 'Choose Blade Runner, 1982, Ridley Scott').click();
  await page.getByText('What was looked up, and when').click();
  await expect(page.getByRole('row', { name: /^Cast Wikidata, \d+ \w+ \d{4}/ })).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Remove looked-up cast').click();
  await expect(page.getByRole('link', { name: 'Harrison Ford' })).toBeHidden();

  await page.goto('/lookup');
  await button(page, 'Refresh from Wikidata').click();
  await expect(status(page)).toHaveText('Looked up 1 movie: 1 refreshed.');
  expect(await storedMovies(page)).toMatchObject([
    { title: 'Ghostbusters', released: 2016, directors: ['Ridley Scott'], cast: [] },
  ]);
});

test('fills the form of a new movie, and sends nothing until asked', async ({
  page,
  world: { services },
}) => {
  await page.goto('/movies/new');
  await page.getByLabel('Title', { exact: true }).fill('blade');
  await page.getByLabel('Length in minutes').fill('117');
  await button(page, 'Find details').click();
  await expect(page.getByLabel('Title or IMDb id')).toBeFocused();
  expect(services.sent).toEqual([]);
  await page.keyboard.press('Enter');
  await button(page, 'Choose Blade Runner, 1982, Ridley Scott').click();

  await expect(page.getByLabel('Title', { exact: true })).toHaveValue('Blade Runner');
  await expect(page.getByLabel('Year', { exact: true })).toHaveValue('1982');
  await expect(page.getByRole('img', { name: 'Poster of Blade Runner' })).toBeVisible();
  await button(page, 'Save').click();

  await expect(page.getByRole('link', { name: 'Harrison Ford' })).toBeVisible();
  await expect(page.getByText('117 min')).toBeVisible();
  await page.getByText('What was looked up, and when').click();
  await expect(page.getByRole('row', { name: /^Directors Wikidata/ })).toBeVisible();
  await expect(page.getByRole('row', { name: /^Length/ })).toBeHidden();
});
