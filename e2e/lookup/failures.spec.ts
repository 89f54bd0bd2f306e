import { button, downloadBackup } from '../storage/library-page';
import { expect, expectAccessible } from '../support/test';
import { importMovies, lookUp, status, storedMovies, test } from './lookup-page';
import { manyFilms } from './stand-in/films';
import { Services } from './stand-in/services';
import { TMDB_KEY } from './stand-in/tmdb';

const RUNNER = { title: 'Blade Runner', released: 1982 };
const SIXTY = manyFilms(60).map(({ title }) => ({ title, released: 2000 }));

test('stops when offline or given error pages, keeps what it found, and carries on', async ({
  page,
  context,
  world,
}) => {
  const services = (world.services = new Services(manyFilms(60)));
  const alert = page.getByRole('main').getByRole('alert');
  await importMovies(page, SIXTY);
  await page.goto('/lookup');

  services.fault = async ({ text }) => {
    if (!text.includes('Feature 60')) return undefined;
    await context.setOffline(true);
    return Response.error();
  };
  await button(page, 'Look up details').click();
  await expect(alert).toContainText('You are offline. What was found so far is kept.');
  await expect(page.getByRole('heading', { name: '10 of 60 movies lack details' })).toBeVisible();
  await context.setOffline(false);
  await expectAccessible(page);

  services.fault = () => new Response('<html>Bad gateway</html>', { status: 502 });
  await button(page, 'Look up details').click();
  await expect(alert).toContainText(/error page .*HTTP 502.* is kept/, { timeout: 30_000 });
  expect(services.sentTo(/^query-next/)).not.toEqual([]);

  services.fault = () => undefined;
  await lookUp(page);
  await expect(status(page)).toHaveText('Looked up 60 movies: 60 filled in.');
});

test('waits as long as a 429 asks, even through a reload', async ({
  page,
  world: { services },
}) => {
  await importMovies(page, [RUNNER]);
  await page.clock.install();
  await page.goto('/lookup');
  services.fault = () => new Response('', { status: 429, headers: { 'Retry-After': '600' } });
  await button(page, 'Look up details').click();
  const waiting = page.getByText(/asked Reelbook to wait\.\s+Trying again at/);
  await expect(waiting).toBeVisible();
  services.fault = () => undefined;
  await page.reload({ waitUntil: 'networkidle' });
  await page.clock.fastForward('08:00');
  await expect(waiting).toBeVisible();
  expect(services.sent).toHaveLength(1);

  await page.clock.fastForward('02:00');
  await expect(status(page)).toHaveText('Looked up 1 movie: 1 filled in.');
});

test('asks for less after a timeout, and for posters again once Wikipedia is back', async ({
  page,
  world,
}) => {
  const services = (world.services = new Services(manyFilms(60)));
  await importMovies(page, SIXTY);
  services.fault = ({ host, text }) => {
    if (host === 'en.wikipedia.org') return new Response('');
    const isLarge = (text.match(/"@en/g)?.length ?? 0) > 25;
    return isLarge ? new Response('{"results":{ java.util.concurrent.TimeoutException') : undefined;
  };
  await lookUp(page);
  await expect(page.getByText('60 movies have no poster yet')).toBeVisible();

  services.fault = () => undefined;
  // Wikipedia may give the pictures in several parts.
  services.picturesAReply = 20;
  await button(page, 'Look up details').click();
  await expect(page.getByText('have no poster yet')).toBeHidden();
  await expect(status(page)).toHaveText('Looked up 60 movies: 60 filled in.');
  const movies = await storedMovies(page);
  expect(movies.filter(({ posterUrl }) => posterUrl)).toHaveLength(60);
});

test('says so when the storage is full, and carries on when there is room', async ({ page }) => {
  await importMovies(page, [RUNNER]);
  await page.goto('/lookup');
  await expect(button(page, 'Look up details')).toBeVisible();
  // The outcome is stored, and then the movie is not.
  const makeRoom = await page.evaluateHandle(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...values) {
      if (this.name === 'outcomes') return put.apply(this, values);
      throw new DOMException('Full', 'QuotaExceededError');
    };
    return () => void (IDBObjectStore.prototype.put = put);
  });
  await button(page, 'Look up details').click();
  await expect(page.getByRole('main').getByRole('alert')).toContainText('no storage space left');

  await makeRoom.evaluate((restore) => restore());
  await lookUp(page);
  expect(await storedMovies(page)).toMatchObject([{ directors: ['Ridley Scott'] }]);
});

test("uses the user's TMDB key, keeps it to itself, and keeps to TMDB's terms", async ({
  page,
  world: { services },
}) => {
  const logged: string[] = [];
  page.on('console', (message) => logged.push(message.text()));
  const alert = page.getByRole('main').getByRole('alert');
  await importMovies(page, [{ ...RUNNER, genres: ['Noir'] }]);
  await page.goto('/lookup');
  await page.getByRole('radio', { name: /^TMDB/ }).check();
  await expect(page.getByText('not endorsed, certified')).toBeVisible();
  await button(page, 'Look up details').click();
  await expect(alert).toContainText('TMDB needs your own key.');
  await page.getByLabel('TMDB key').fill('wrong');
  await button(page, 'Look up details').click();
  await expect(alert).toContainText('TMDB did not accept your key.');
  await page.getByLabel('TMDB key').fill(TMDB_KEY);
  await lookUp(page);
  expect(services.sentTo(/wiki/)).toEqual([]);

  const backup = await downloadBackup(page);
  expect(backup.movies).toMatchObject([{ length: 116, genres: ['Noir'], ids: { tmdb: '78' } }]);
  expect(JSON.stringify([backup, logged])).not.toContain(TMDB_KEY);

  await page.clock.setFixedTime(Date.now() + 182 * 86_400_000);
  await page.goto('/movies');
  await expect(page.getByText('so those of 1 movie were removed').first()).toBeVisible();
  expect(await storedMovies(page)).toMatchObject([{ length: null, genres: ['Noir'] }]);
});
