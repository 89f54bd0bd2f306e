import { fixture, writeDump } from '../storage/database';
import { expect, test } from './visitor';

const STATUS = '[role=status]';
const MINE = `Title,Year,Genre,Director
Stalker,1979,Drama,Andrei Tarkovsky
Cléo from 5 to 7,1962,Drama,Agnès Varda
Playtime,1967,Comedy,Jacques Tati`;

test('a file is imported, filtered, edited, reloaded and backed up', async ({
  visitor,
  engine,
}) => {
  await visitor.import('mine.csv', MINE);
  await visitor.press('See your library');
  if (engine === 'webkit') await visitor.sees('after seven days', 'aside');
  await visitor.press('Drama');
  await visitor.sees('2 of 3 movies', STATUS);
  await visitor.fill('Search movies', 'cleo');
  await visitor.sees('1 of 3 movies', STATUS);
  await expect.poll(() => visitor.driver.getCurrentUrl()).toContain('q=cleo');
  await visitor.reload();
  await visitor.sees('1 of 3 movies', STATUS);

  await visitor.press('Cléo from 5 to 7');
  await visitor.press('Edit');
  await visitor.fill('Length in minutes', '90');
  await visitor.press('Save');
  await visitor.sees('90 min');
  await visitor.reload();
  await visitor.sees('90 min');

  await visitor.open('/export');
  const { movies } = JSON.parse(await visitor.download('Download backup'));
  expect(movies).toMatchObject([
    { title: 'Stalker', released: 1979 },
    { title: 'Cléo from 5 to 7', directors: ['Agnès Varda'], length: 90 },
    { title: 'Playtime', genres: ['Comedy'] },
  ]);
  expect(await visitor.download('Download CSV')).toContain('Playtime,1967,Jacques Tati,Comedy');
});

test('a version 1 database is migrated whole', async ({ visitor }) => {
  await visitor.open('/icon.svg');
  await visitor.run(writeDump, JSON.stringify(fixture('database-v1.json')));
  await visitor.open('/export');
  const { movies } = JSON.parse(await visitor.download('Download backup'));
  expect(movies).toMatchObject(fixture('backup-v1.json').movies);
  const databases = await visitor.run(() => indexedDB.databases());
  expect(databases.find(({ name }) => name === 'reelbook')?.version).toBeGreaterThan(1);
});

test('a write after the connection was dropped is kept', async ({ visitor }) => {
  await visitor.open('/movies?q=casablanca');
  await visitor.with('Watched Casablanca', () =>
    visitor.run(() => {
      const { transaction } = IDBDatabase.prototype;
      IDBDatabase.prototype.transaction = function (...args) {
        IDBDatabase.prototype.transaction = transaction;
        this.close();
        return transaction.apply(this, args);
      };
    }),
  );
  const isWatched = async (button) =>
    expect(await button.getDomAttribute('aria-pressed')).toBe('true');
  await visitor.press('Watched Casablanca');
  await visitor.with('Watched Casablanca', isWatched);
  await visitor.reload();
  await visitor.with('Watched Casablanca', isWatched);
});

test('a page that is left in the middle of a write does not lock the next one out', async ({
  visitor,
}) => {
  await visitor.open('/movies?q=casablanca');
  await visitor.with('Watched Casablanca', () =>
    visitor.run(() => {
      const { put } = IDBObjectStore.prototype;
      IDBObjectStore.prototype.put = function (...args) {
        const keepOpen = () => (this.count().onsuccess = keepOpen);
        keepOpen();
        document.title = 'Writing';
        return put.apply(this, args);
      };
    }),
  );
  await visitor.press('Watched Casablanca');
  await expect.poll(() => visitor.driver.getTitle()).toBe('Writing');
  await visitor.open('/movies?status=unwatched');
  await visitor.sees('3,200 of 3,200 movies', STATUS);
});

test('the app works offline after one visit', async ({ visitor }) => {
  await visitor.open('/movies');
  const countMissing = async () => {
    if (!navigator.serviceWorker.controller) return 'No worker yet';
    const { assetGroups } = await (await fetch('ngsw.json')).json();
    const urls = assetGroups.flatMap((group) => (group.installMode === 'lazy' ? [] : group.urls));
    const stored = await Promise.all(urls.map((url) => caches.match(url, { ignoreVary: true })));
    return stored.filter((response) => !response).length;
  };
  await expect.poll(() => visitor.run(countMissing), { timeout: 60_000 }).toBe(0);
  await visitor.stopServer();

  await visitor.open('/stats');
  await visitor.sees('Statistics', 'h1');
  await visitor.import('mine.csv', MINE);
  await visitor.open('/movies');
  await visitor.sees('Playtime');
});

test('the last of 250,000 movies is reached in the table, wall and diary', async ({ visitor }) => {
  test.slow();
  await visitor.open('/icon.svg');
  const dump = fixture('database-v1.json');
  dump.stores.pages.entries = [];
  await visitor.run(writeDump, JSON.stringify(dump));
  await visitor.run(async () => {
    const request = indexedDB.open('reelbook');
    await new Promise((onsuccess) => Object.assign(request, { onsuccess }));
    const transaction = request.result.transaction('pages', 'readwrite');
    for (let page = 0; page < 500; page++) {
      const ids = Array.from({ length: 500 }, (_, index) => String(page * 500 + index + 1));
      const viewingsOf = (id) => [{ date: id === '250000' ? '2001-01-01' : '2024-01-01' }];
      const json = JSON.stringify(
        ids.map((id) => ({ id, title: `Reel ${id}`, viewings: viewingsOf(id) })),
      );
      transaction.objectStore('pages').put({ revision: 1, json }, page);
    }
    await new Promise((oncomplete) => Object.assign(transaction, { oncomplete }));
    request.result.close();
  });

  const inViewAtTheEnd = () => {
    for (
      let box = document.querySelector('main :is(tbody, [aria-rowindex], [aria-posinset])');
      box;
      box = box.parentElement
    ) {
      box.scrollTop = box.scrollHeight;
    }
    return [...document.querySelectorAll('th button, main a')].flatMap((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      const onTop = document.elementFromPoint(x + width / 2, y + height / 2);
      return element.contains(onTop) ? [(element.ariaLabel ?? element.textContent).trim()] : [];
    });
  };
  const last = expect.stringContaining('Reel 250000');
  const ends = {
    '/movies?view=table': ['Title', 'Reel 249999', last],
    '/movies?view=posters': [last],
    '/diary': ['January 2001', last],
  };
  for (const [path, names] of Object.entries(ends)) {
    await visitor.open(path);
    await visitor.sees(/250,000 (movies|viewings)/, STATUS, { timeout: 60_000 });
    await expect
      .poll(() => visitor.run(inViewAtTheEnd), path)
      .toEqual(expect.arrayContaining(names));
  }
});
