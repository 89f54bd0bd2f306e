import { expect, test } from '../support/test';

const COUNT = 10_000;
const titleOf = (number) => `Film ${String(number).padStart(5, '0')}`;
const titles = (page) => page.getByRole('table', { name: 'Movies' }).getByRole('link');
const stored = (page) => page.evaluate(() => localStorage['reelbook.firstScreens'] ?? '');
const busy = (page) => page.locator('main [aria-busy=true]');

/** Keeps the next page load from reading the library, until the function it gives is called. */
async function holdLibrary(context) {
  const other = await context.newPage();
  await other.goto('/profiles.json');
  await other.evaluate(
    () =>
      new Promise((resolve) => {
        indexedDB.open('reelbook').onsuccess = ({ target: { result: database } }) => {
          const names = [...database.objectStoreNames];
          const store = database.transaction(names, 'readwrite').objectStore(names[0]);
          const spin = () => (store.count().onsuccess = () => resolve(window.isDone || spin()));
          spin();
        };
      }),
  );
  return () => other.evaluate(() => (window.isDone = true));
}

test.beforeEach(async ({ page }) => {
  const rows = Array.from({ length: COUNT }, (_, index) => {
    return `${titleOf(index + 1)},2000,${index % 4 ? 'Drama' : 'Comedy'}`;
  });
  await page.goto('/import');
  await page.getByLabel('Choose files').setInputFiles({
    name: 'films.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from(['Title,Year,Genres', ...rows].join('\n')),
  });
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(page.getByRole('status').filter({ hasText: /^\s*Imported/ })).toBeVisible();
  await page.goto('/movies');
  await expect.poll(() => stored(page)).toContain(titleOf(1));
});

test('shows the first rows before the library is read, and keeps what is typed', async ({
  page,
  context,
}) => {
  const release = await holdLibrary(context);
  await page.bringToFront();
  await page.reload();
  await expect(titles(page).first()).toHaveText(titleOf(1));
  await expect(page.getByRole('status')).toHaveText('10,000 of 10,000 movies');
  await expect(page.getByRole('checkbox', { name: 'Select all that match' })).toBeDisabled();
  await page.getByRole('searchbox', { name: 'Search movies' }).fill('09876');
  await expect(titles(page)).toHaveCount(0);
  await expect(page.getByRole('status')).toHaveText('… of 10,000 movies');
  await expect(busy(page)).toBeVisible();

  await release();
  await expect(titles(page)).toHaveText([titleOf(9876)]);
  await expect(busy(page)).toBeHidden();
});

test('saves a rating that is given before the library is read', async ({ page, context }) => {
  const release = await holdLibrary(context);
  await page.bringToFront();
  await page.reload();
  const stars = page.getByRole('slider', { name: `Your rating of ${titleOf(2)}` });
  await stars.press('4');
  await release();
  await expect(stars).toHaveAttribute('aria-valuenow', '4');
});

test('puts stored posters on a first screen once the library is read', async ({
  page,
  context,
}) => {
  const address = await titles(page).first().getAttribute('href');
  await page.goto(`${address}/edit`);
  await page.locator('input[type=file]').setInputFiles('public/icons/icon-192.png');
  await expect(page.getByRole('img', { name: /^Poster of/ })).toBeVisible();
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect.poll(() => stored(page)).toBe('');
  await page.goto('/movies?view=posters');
  await expect.poll(() => stored(page)).toContain('view=posters');

  const release = await holdLibrary(context);
  await page.bringToFront();
  await page.reload();
  await expect(page.getByRole('link', { name: titleOf(1) })).toBeVisible();
  await release();
  await expect(page.getByRole('img', { name: `Poster of ${titleOf(1)}` })).toBeVisible();
});

test('never shows a first screen from before an edit', async ({ page }) => {
  await titles(page).first().click();
  await page.getByRole('slider').first().press('3');
  await expect.poll(() => stored(page)).toBe('');
});

test('keeps a filter through a reload in the very task that sets it', async ({ page }) => {
  const comedy = page.getByRole('checkbox', { name: /^Comedy / });
  const reloaded = page.waitForEvent('load');
  await comedy.evaluate((box) => {
    box.click();
    location.reload();
  });
  await reloaded;
  await expect(page).toHaveURL('/movies?genre=Comedy');
  await expect(page.getByRole('status')).toHaveText('2,500 of 10,000 movies');
});
