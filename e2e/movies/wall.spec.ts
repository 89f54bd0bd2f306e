import { expect, expectAccessible, test } from '../support/test';

const wall = (page) => page.getByRole('grid', { name: 'Movies' });
const posters = (page) => wall(page).getByRole('link');
const button = (page, name) => page.getByRole('button', { name, exact: true });
const focusedName = (page) => page.locator(':focus').getAttribute('aria-label');

test('switches to posters, keeps the filter, and remembers the choice', async ({ page }) => {
  await page.goto('/movies?genre=Western');
  await button(page, 'Posters').click();
  await expect(page).toHaveURL('/movies?genre=Western&view=posters');
  await page.getByRole('combobox', { name: 'Sort' }).selectOption('Oldest first');
  await expect(page).toHaveURL('/movies?genre=Western&sort=released&view=posters');
  await expect(page.getByRole('status')).toHaveText('36 of 3,200 movies');
  await expect(posters(page).first()).toBeVisible();
  await expectAccessible(page);

  await page.goBack();
  await page.goBack();
  await expect(page.getByRole('table', { name: 'Movies' })).toBeVisible();
  await page.goto('/movies');
  await expect(posters(page).first()).toBeVisible();
  await button(page, 'Table').click();
  await expect(page.getByRole('table', { name: 'Movies' })).toBeVisible();
  await expect(page).toHaveURL('/movies');
});

test('keeps the posters of a shared link while its filters go', async ({ page }) => {
  await page.goto('/movies?genre=Western&view=posters');
  await button(page, 'Clear filters').click();
  await expect(page).toHaveURL('/movies?view=posters');
});

test('moves in two dimensions, and follows the focus to a new width', async ({ page }) => {
  await page.goto('/movies?view=posters');
  await expect(posters(page).first()).toBeVisible();
  const columns = Number(await wall(page).getAttribute('aria-colcount'));
  await page.getByRole('searchbox', { name: 'Search movies' }).focus();
  for (const [key, index] of [
    ['ArrowDown', 0],
    ['ArrowRight', 1],
    ['ArrowDown', columns + 1],
    ['ArrowLeft', columns],
    ['ArrowLeft', columns - 1],
    ['ArrowUp', columns - 1],
    ['Home', 0],
  ]) {
    await page.keyboard.press(String(key));
    await expect(posters(page).nth(Number(index))).toBeFocused();
  }
  await page.keyboard.press('End');
  await expect(posters(page).last()).toBeFocused();
  const last = await focusedName(page);
  await page.setViewportSize({ width: 390, height: 800 });
  await expect(wall(page)).toHaveAttribute('aria-colcount', '3');
  await expect.poll(() => focusedName(page)).toBe(last);
  await expect(page.locator(':focus')).toBeInViewport();
  await expectAccessible(page);
});

test('keeps a rating, a like and a watchlist entry made on a tile', async ({ page }) => {
  await page.goto('/movies?q=besson+leon&view=posters');
  await posters(page).press('4');
  await posters(page).press('l');
  await button(page, 'Watchlist Léon').click();
  await expect(button(page, 'Watchlist Léon')).toHaveAttribute('aria-pressed', 'true');
  await page.goto('/movies?status=liked&rating=4&view=posters');
  await expect(button(page, 'Watchlist Léon')).toHaveAttribute('aria-pressed', 'true');
  await page.getByRole('slider', { name: 'Your rating of Léon' }).press('ArrowRight');
  await expect(page.getByRole('heading', { name: 'No movies match' })).toBeVisible();
});

for (const width of [1440, 390]) {
  test(`comes back from a movie to the same poster, at ${width} px`, async ({ page }) => {
    await page.setViewportSize({ width, height: 800 });
    await page.goto('/movies?view=posters');
    await posters(page).first().press('End');
    await expect(posters(page).last()).toBeFocused();
    for (const key of ['PageUp', 'PageUp', 'PageUp', 'ArrowLeft']) await page.keyboard.press(key);
    await expectAccessible(page);
    const link = page.getByRole('link', { name: await focusedName(page), exact: true });
    const place = await link.boundingBox();
    await page.keyboard.press('Enter');
    await page.getByRole('link', { name: 'Back to the list' }).click();
    await expect(link).toBeFocused();
    await expect.poll(() => link.boundingBox()).toEqual(place);
  });
}
