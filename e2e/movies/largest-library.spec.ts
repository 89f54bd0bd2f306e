import { expect, test } from '../support/test';

const COUNT = 250_000;
const titleOf = (number) => `Film ${String(number).padStart(6, '0')}`;

// Chromium's tallest element is counted in device pixels, so this screen has the lowest cap.
test.use({ viewport: { width: 390, height: 800 }, deviceScaleFactor: 3 });
test.use({
  // The option above only emulates the density. Layout takes it from this flag.
  launchOptions: async ({ launchOptions }, use) =>
    use({ ...launchOptions, args: [...launchOptions.args, '--force-device-scale-factor=3'] }),
});

test('reaches the last of 250,000 movies on a dense phone, in the table, wall and diary', async ({
  page,
}) => {
  test.slow();
  const dayOf = (index) =>
    new Date(Date.UTC(2024, 11, 31 - Math.ceil(index / 62))).toISOString().slice(0, 10);
  const rows = Array.from(
    { length: COUNT },
    (_, index) => `${titleOf(index + 1)},2000,${dayOf(index)}`,
  );
  // Alone on the oldest day, so that it ends the diary too.
  rows[COUNT - 1] = `${titleOf(COUNT)},2000,2001-01-01`;
  await page.goto('/import');
  await page.getByLabel('Choose files').setInputFiles({
    name: 'films.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from(['Title,Year,Watched Date', ...rows].join('\n')),
  });
  await page.getByRole('button', { name: 'Import', exact: true }).click({ timeout: 90_000 });
  await expect(page.getByRole('status').filter({ hasText: /^\s*Imported/ })).toBeVisible({
    timeout: 90_000,
  });

  const movie = (number) => page.getByRole('link', { name: titleOf(number) });
  for (const view of ['table', 'posters']) {
    await page.goto(`/movies?view=${view}`);
    await expect(movie(1)).toBeInViewport({ timeout: 30_000 });
    await page.evaluate(() => scrollTo(0, document.documentElement.scrollHeight));
    await expect(movie(COUNT)).toBeInViewport({ ratio: 1 });
    await expect(page.getByRole('searchbox', { name: 'Search movies' })).toBeInViewport();
    if (view === 'table') {
      await expect(page.getByRole('columnheader', { name: 'Title' })).toBeInViewport({ ratio: 1 });
    }

    await movie(COUNT).press('Home');
    await expect(movie(1)).toBeFocused();
    await expect(movie(1)).toBeInViewport({ ratio: 1 });
    await page.keyboard.press('End');
    await expect(movie(COUNT)).toBeFocused();
    await expect(movie(COUNT)).toBeInViewport({ ratio: 1 });
  }

  await page.goto('/diary');
  await expect(page.getByRole('status')).toHaveText('250,000 viewings', { timeout: 30_000 });
  await page.evaluate(() => scrollTo(0, document.documentElement.scrollHeight));
  await expect(movie(COUNT)).toBeInViewport({ ratio: 1 });
  await movie(COUNT).press('Home');
  await expect(page.getByRole('link', { name: 'December 2024' })).toBeFocused();
  await expect(movie(1)).toBeInViewport();
  await page.keyboard.press('End');
  await expect(movie(COUNT)).toBeFocused();
  await expect(movie(COUNT)).toBeInViewport({ ratio: 1 });
});
