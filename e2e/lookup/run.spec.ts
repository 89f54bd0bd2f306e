import { importFile } from '../hosting/import-file';
import { button, downloadBackup, expectCount } from '../storage/library-page';
import { expect, expectAccessible } from '../support/test';
import { holdBack, importMovies, lookUp, status, storedMovies, test } from './lookup-page';
import { AWKWARD_TITLE, manyFilms, MARKUP } from './stand-in/films';
import { IMAGE_HOSTS, Services } from './stand-in/services';

const features = (count: number) =>
  manyFilms(count).map(({ title }) => ({ title, released: 2000 }));

test('fills in an import, sends nothing private, and can be undone after a reload', async ({
  page,
  world: { services },
}) => {
  const own = { rating: 4.5, notes: 'private note', tags: ['private tag'], ratedOn: '2019-07-23' };
  await importMovies(page, [
    { title: 'Blade Runner', released: 1982, length: 117, ...own },
    { title: 'Amelie', released: 2001 },
    { title: 'Enemy', released: 2013 },
    { title: 'Our Holiday', released: 2011 },
    { title: AWKWARD_TITLE, released: 2001 },
  ]);
  await page.getByRole('main').getByRole('link', { name: 'Look up details' }).click();
  await expect(page.getByRole('heading', { name: '5 of 5 movies lack details' })).toBeVisible();
  expect(services.sent).toEqual([]);

  await lookUp(page);
  await expect(status(page)).toHaveText(
    'Looked up 5 movies: 3 filled in, 1 to review, 1 not found.',
  );
  await expectAccessible(page);
  expect(JSON.stringify(services.sent)).not.toMatch(/private|2019-07|4\.5/);

  await page.goto('/movies?country=Hong%20Kong&language=English&q=rutger');
  await expectCount(page, '5');
  await expect(page.getByRole('checkbox', { name: 'Hong Kong 1' })).toBeChecked();
  await page.goto('/movies/m4');
  await expect(page.getByRole('link', { name: MARKUP })).toBeVisible();

  const [runner, amelie] = await storedMovies(page);
  expect(runner).toMatchObject({
    ...own,
    length: 117,
    directors: ['Ridley Scott'],
    ids: { imdb: 'tt0083658', wikidata: 'Q184843' },
  });
  expect(amelie).toMatchObject({ title: 'Amelie', directors: ['Jean-Pierre Jeunet'] });

  await page.goto('/lookup');
  await button(page, 'Undo').click();
  await expect(status(page)).toHaveText('The lookup was undone.');
  await expect(page.getByRole('heading', { name: 'Review' })).toBeHidden();
  const [undone] = await storedMovies(page);
  expect(undone).toMatchObject({ ...own, length: 117, directors: [], lookedUp: null });
});

test('can still be undone after runs that filled nothing in', async ({ page }) => {
  await importMovies(page, [{ title: 'Blade Runner', released: 1982 }, ...features(1)]);
  await lookUp(page);
  await button(page, 'Look up details').click();
  await expect(status(page)).toHaveText('Looked up 1 movie: 0 filled in, 1 not found.');
  await page.getByRole('radio', { name: /^TMDB/ }).check();
  await button(page, 'Look up details').click();
  await expect(status(page)).toHaveText('Stopped.');

  await button(page, 'Undo').click();
  await expect(status(page)).toHaveText('The lookup was undone.');
  expect((await storedMovies(page))[0]).toMatchObject({ directors: [], lookedUp: null });
});

test('is offered in an empty facet and in the statistics', async ({ page }) => {
  await importMovies(page, features(2));
  await page.goto('/stats');
  await expect(page.getByText('2 movies lack a genre')).toBeVisible();
  await page.goto('/movies');
  await page.getByRole('group', { name: 'Genre' }).getByRole('link').click();
  await expect(page).toHaveURL('/lookup');
});

test('is offered after an import that lacks only posters and the like', async ({ page }) => {
  await importMovies(page, [
    { title: 'Heat', genres: ['Crime'], directors: ['Mann'], length: 170 },
  ]);
  await expect(page.getByText('1 movie lacks a poster')).toBeVisible();
});

test('takes under 300 requests for 3,500 movies, a tenth of them unknown', async ({
  page,
  world,
}) => {
  test.slow();
  // The costliest library: each batch has ids of two sites, and titles for which they fail.
  const films = manyFilms(3500);
  world.services = new Services(films.filter((_, at) => at % 10));
  const rows = films.map(({ title, imdb, q }) => `${title},2000,${imdb},${q}`);
  await page.goto('/import');
  await importFile(page, 'films.csv', ['Title,Year,IMDb ID,TMDb ID', ...rows].join('\n'));
  await page.goto('/lookup');
  await button(page, 'Look up details').click();

  await expect(status(page)).toHaveText('Looked up 3,500 movies: 3,150 filled in, 350 not found.', {
    timeout: 150_000,
  });
  expect(world.services.sentTo(/wikidata/).length).toBeLessThan(300);
  expect(world.services.sentTo(/wikipedia/)).toHaveLength(3500 / 50);
  expect(world.services.sentTo(IMAGE_HOSTS)).toEqual([]);
  await expect(button(page, 'Search for 300 titles one by one')).toBeVisible();
});

test('takes watched movies first, pauses, and carries on after a reload', async ({
  page,
  world,
}) => {
  const services = (world.services = new Services(manyFilms(120)));
  await importMovies(
    page,
    features(120).map((movie, index) => ({ ...movie, watched: index >= 70 })),
  );
  const release = holdBack(services, (text) => text.includes('"Feature 1"'));
  await page.goto('/lookup');
  await button(page, 'Look up details').click();
  await expect(page.getByText(/^50 of 120 movies · 50 filled in · .* left$/)).toBeVisible();
  await button(page, 'Pause').click();
  await page.reload();
  await expect(status(page)).toHaveText('Paused.');
  await button(page, 'Resume').click();

  // This time it is not paused, so it goes on by itself, on any page.
  await page.goto('/movies');
  release();
  await expect(page.getByText('Looked up 120 movies: 120 filled in.').first()).toBeVisible();
  expect(services.sent.filter(({ text }) => text.includes('"Feature 120"'))).toHaveLength(1);
});

test('runs in one tab, and another takes over when that closes', async ({
  page,
  context,
  world,
}) => {
  const services = (world.services = new Services(manyFilms(60)));
  await importMovies(page, features(60));
  const asks = (title: string) => services.sent.filter(({ text }) => text.includes(`"${title}"`));
  const release = holdBack(services, (text) => text.includes('"Feature 60"'));

  await page.goto('/lookup');
  await button(page, 'Look up details').click();
  await expect.poll(() => asks('Feature 60').length).toBe(1);
  // Opened only now: of two open tabs, either may get to do the work.
  const other = await context.newPage();
  await other.goto('/lookup');
  await expect(other.getByText(/^50 of 60 movies/)).toBeVisible();
  expect(asks('Feature 60')).toHaveLength(1);
  await page.close();
  await expect.poll(() => asks('Feature 60').length).toBe(2);
  release();

  await expect(status(other)).toHaveText('Looked up 60 movies: 60 filled in.');
  expect(asks('Feature 1')).toHaveLength(1);
});

test('lets a form be saved that was opened before the answer came', async ({
  page,
  world: { services },
}) => {
  await importMovies(page, [{ title: 'Blade Runner', released: 1982 }]);
  const release = holdBack(services, () => true);
  await page.goto('/lookup');
  await button(page, 'Look up details').click();
  await page.goto('/movies/m0/edit');
  await page.getByLabel('Length in minutes').fill('99');
  release();
  await expect(page.getByText('Looked up 1 movie').first()).toBeVisible();
  await page.getByLabel('Length in minutes').press('Enter');
  await expect(page).toHaveURL('/movies/m0');

  await page.goto('/lookup');
  await button(page, 'Refresh from Wikidata').click();
  await expect(status(page)).toHaveText('Looked up 1 movie: 1 refreshed.');
  expect((await storedMovies(page))[0]).toMatchObject({ length: 99, directors: ['Ridley Scott'] });

  await page.goto('/lookup');
  await button(page, 'Remove all…').click();
  await button(page.getByRole('dialog'), 'Remove').click();
  await expect(page.getByRole('heading', { name: '1 of 1 movie lacks details' })).toBeVisible();
  expect((await storedMovies(page))[0]).toMatchObject({ length: 99, directors: [] });
});

test('fetches a poster once, when shown, and backs up only its address', async ({
  page,
  world: { services },
}) => {
  const poster = page.getByRole('img', { name: 'Poster of Blade Runner' });
  const widthOf = () => poster.evaluate((image: HTMLImageElement) => image.naturalWidth);
  await importMovies(page, [{ title: 'Blade Runner', released: 1982 }]);
  await lookUp(page);
  expect(services.sentTo(IMAGE_HOSTS)).toEqual([]);

  await page.goto('/movies?view=posters');
  await expect(page.locator('app-movie-poster img')).toBeVisible();
  await page.goto('/movies/m0');
  await expect.poll(widthOf).toBe(342);
  expect(services.sentTo(IMAGE_HOSTS)).toHaveLength(1);

  const { movies } = await downloadBackup(page);
  expect(movies[0]).toMatchObject({ poster: null, posterUrl: expect.stringMatching(/^https:/) });

  // As on a new device: the copy is gone, and nobody has agreed to a request.
  await page.goto('/settings');
  await button(page, 'Erase everything…').click();
  await button(page, 'Erase without a backup').click();
  await expect(page.getByText('Everything was erased.').first()).toBeVisible();
  await importMovies(page, movies, 2);
  await page.goto('/movies/m0', { waitUntil: 'networkidle' });
  await expect(page.locator('app-generated-poster')).toBeVisible();
  expect(services.sentTo(IMAGE_HOSTS)).toHaveLength(1);

  await page.goto('/lookup');
  await page.getByLabel('Fetch a poster').check();
  await page.goto('/movies/m0');
  await expect.poll(widthOf).toBe(342);
});

test('shows posters in the diary, from the older host if the newer cannot be read', async ({
  page,
  world: { services },
}) => {
  services.pictureHost = 'thumb.wikimedia.org';
  services.fault = ({ host }) => (host === services.pictureHost ? Response.error() : undefined);
  const viewings = [{ date: '2024-05-04', rating: null, rewatch: false, review: '' }];
  await importMovies(page, [{ title: 'Blade Runner', released: 1982, watched: true, viewings }]);
  await lookUp(page);
  await page.goto('/diary');
  await expect(page.locator('app-movie-thumb img').first()).toBeVisible();
  expect(services.sentTo(/^upload/)).toHaveLength(1);
});
