import { gzipSync } from 'node:zlib';
import { expect, expectAccessible, test } from '../support/test';

const titles = (page) => page.getByRole('table', { name: 'Movies' }).getByRole('link');
const search = (page) => page.getByRole('searchbox', { name: 'Search movies' });
const facet = (page, group, value) =>
  page
    .getByRole('group', { name: group, exact: true })
    .getByRole('checkbox', { name: new RegExp(`^${value} `) });
const expectCount = (page, count, total = '3,200') =>
  expect(page.getByRole('status')).toHaveText(`${count} of ${total} movies`);

test('filters the sample, and Back and reload keep the view', async ({ page }) => {
  await page.goto('/');
  await expectCount(page, '3,200');
  await facet(page, 'Genre', 'Comedy').check();
  await expectCount(page, 675);
  await page.getByRole('searchbox', { name: 'Find a year' }).fill('2004');
  await expect(facet(page, 'Year', 2004)).toHaveAccessibleName('2004 55');
  await facet(page, 'Year', 2004).check();
  await expectCount(page, 55);
  await expect(page).toHaveURL('/movies?genre=Comedy&year=2004');
  await expectAccessible(page);

  await page.reload();
  await expectCount(page, 55);
  await page.goBack();
  await expectCount(page, 675);
  await expect(facet(page, 'Genre', 'Comedy')).toBeChecked();
  await page.getByRole('button', { name: 'Clear filters' }).click();
  await expectCount(page, '3,200');
});

test('opens a shared link, and ignores what makes no sense in it', async ({ page }) => {
  await page.goto('/movies?genre=Western&genre=Musical&minLength=long');
  await expectCount(page, 89);
  await expect(page.getByRole('alert').filter({ hasText: 'minLength=long' })).toBeVisible();
});

test('searches by keyboard, as one step of the history', async ({ page }) => {
  await page.goto('/movies?sort=-released');
  await expectCount(page, '3,200');
  await page.keyboard.press('/');
  await page.keyboard.type('besson LEON');
  await expect(titles(page)).toHaveText(['Léon']);
  await expect(search(page)).toBeFocused();
  await page.goBack();
  await expect(page).toHaveURL('/movies?sort=-released');
  await expect(search(page)).toHaveValue('');

  await page.keyboard.press('ArrowDown');
  await expect(titles(page).first()).toBeFocused();
  await page.keyboard.press('End');
  await expect(page.getByRole('row').last()).toHaveAttribute('aria-rowindex', '3201');
  await expect(titles(page).last()).toBeFocused();
  await expect(titles(page).last()).toBeInViewport();
  await expect(page.getByRole('columnheader', { name: 'Year' })).toBeInViewport();
  await expect(page.getByRole('table')).toHaveAttribute('aria-rowcount', '3201');
});

test('keeps a rating and a tick made in a row', async ({ page }) => {
  await page.goto('/movies?q=besson+leon');
  const stars = page.getByRole('slider', { name: 'Your rating of Léon' });
  const watched = page.getByRole('button', { name: 'Watched Léon' });
  await stars.press('4');
  await watched.click();
  await expect(watched).toHaveAttribute('aria-pressed', 'true');
  await page.goto('/movies?status=watched&rating=4');
  await expect(titles(page)).toHaveText(['Léon']);
});

for (const width of [1440, 390]) {
  test(`comes back from a movie to the same row, at ${width} px`, async ({ page }) => {
    await page.setViewportSize({ width, height: 800 });
    await page.goto('/movies?genre=Drama');
    await titles(page).first().hover();
    await page.mouse.wheel(0, 20_000);
    const link = page.getByRole('link', { name: await titleFarDown(page), exact: true });
    const { y } = await link.boundingBox();

    const byLink = () => page.getByRole('link', { name: 'Back to the list' }).click();
    for (const goBack of [() => page.goBack(), byLink]) {
      // A click that has to wait for the page's entrance would scroll the link about.
      await link.press('Enter');
      await expect(page).toHaveURL(/movies\/sample/);
      await goBack();
      await expect(link).toBeFocused();
      await expect.poll(async () => (await link.boundingBox()).y).toBe(y);
    }

    await search(page).fill('a');
    await expect(page.locator('[aria-rowindex="2"]')).toBeInViewport();
    await expect(search(page)).toBeFocused();
  });
}

async function titleFarDown(page) {
  const row = page.getByRole('row').nth(15);
  await expect
    .poll(async () => Number(await row.getAttribute('aria-rowindex')))
    .toBeGreaterThan(300);
  return row.getByRole('link').textContent();
}

test('moves the facets to a sheet on a phone', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 700 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto('/movies');
  await expectCount(page, '3,200');
  await expectAccessible(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  await page.getByRole('button', { name: 'Filters' }).click();
  await facet(page, 'Genre', 'Comedy').check();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Show 675 movies' }).click();
  await expectCount(page, 675);
});

test('deletes all that match, and Undo brings them back', async ({ page }) => {
  await page.goto('/movies?genre=Western');
  await page.getByRole('checkbox', { name: 'Select all that match' }).check();
  await expect(page.getByText('36 movies selected')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Delete', exact: true }).click();
  await expectCount(page, 0, '3,164');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expectCount(page, 36);
});

test('keeps the focused row and the messages clear of the bulk bar', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await page.goto('/movies?sort=-rating');
  await expect(page.getByRole('columnheader', { name: 'Your rating' })).toBeInViewport({
    ratio: 1,
  });
  expect((await page.getByRole('heading', { level: 1 }).boundingBox()).height).toBeLessThan(50);
  const bar = page.getByRole('region', { name: 'Selected movies' });
  const gapAbove = async (locator) => {
    const { y, height } = await locator.boundingBox();
    return (await bar.boundingBox()).y - y - height;
  };

  await page.getByRole('row').nth(1).getByRole('checkbox').check();
  await bar.getByRole('button', { name: 'Mark watched' }).click();
  await expect(titles(page).first()).toBeFocused();
  await page.getByRole('row').nth(2).getByRole('checkbox').check();
  await expect(bar).toBeVisible();
  for (let step = 0; step < 8; step++) await page.keyboard.press('ArrowDown');
  await expect(page.locator('[aria-rowindex="11"] :focus')).toBeVisible();
  await expect.poll(() => gapAbove(page.locator(':focus'))).toBeGreaterThan(0);
  expect(await gapAbove(page.getByRole('button', { name: 'Undo' }))).toBeGreaterThan(0);
});

test('lets the keyboard skip the filters', async ({ page }) => {
  await page.goto('/movies');
  await page.getByRole('link', { name: 'Add movie' }).press('Tab');
  await expect(page.getByRole('button', { name: 'Skip to the movies' })).toBeInViewport();
  await page.keyboard.press('Enter');
  await expect(titles(page).first()).toBeFocused();
});

test('keeps a saved filter, and picks among its matches', async ({ page }) => {
  await page.goto('/movies?genre=Western');
  await page.getByRole('button', { name: 'Save filter' }).click();
  await page.keyboard.type('Sundays');
  await page.keyboard.press('Enter');
  const saved = page.getByRole('button', { name: 'Sundays', exact: true });
  await expect(saved).toBeVisible();
  await page.goto('/movies');
  await saved.click();
  await expectCount(page, 36);
  await page.getByRole('button', { name: 'Pick one for me' }).click();
  await expect(page).toHaveURL(/movies\/sample/);
  await expect(page.getByRole('link', { name: 'Western', exact: true })).toBeVisible();
});

test('needs at most 175 kB of compressed script', async ({ page }) => {
  const bodies = [];
  page.on('response', (response) => {
    if (response.request().resourceType() === 'script') bodies.push(response.body());
  });
  await page.goto('/movies', { waitUntil: 'networkidle' });
  await expect(facet(page, 'Genre', 'Comedy')).toBeVisible();
  const size = (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  expect(size).toBeGreaterThan(50_000);
  expect(size).toBeLessThanOrEqual(175_000);
});

test('stays empty once emptied', async ({ page }) => {
  await page.goto('/movies');
  await page.getByRole('button', { name: 'Start empty' }).click();
  await expectCount(page, 0, '0');
  await page.reload();
  await expect(page.getByRole('heading', { name: 'Your library is empty' })).toBeVisible();
  await expectAccessible(page);
});
