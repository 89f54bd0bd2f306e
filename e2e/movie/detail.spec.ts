import { expect, expectAccessible, test } from '../support/test';
import { ALIEN, button, field, heading, link } from './movie-page';

test('a movie opens from the list, and leads back to the same filter', async ({ page }) => {
  await page.goto('/movies?director=Ridley+Scott&genre=Horror');
  await link(page, 'Alien').click();
  await expect(heading(page)).toHaveText('Alien');
  await expect(page).toHaveTitle(/^Alien/);
  await link(page, 'Back to the list').click();
  await expect(page).toHaveURL(/(?=.*director=Ridley)(?=.*genre=Horror)/);
});

test('a fact leads to the movies that share it', async ({ page }) => {
  await page.goto(ALIEN);
  await link(page, 'Horror').click();
  await expect(page.getByRole('status')).toContainText('219 of 3,200 movies');
});

test('changes made on the page outlast a reload', async ({ page }) => {
  await page.goto(ALIEN);
  const stars = page.getByRole('slider', { name: 'Your rating' });
  await stars.press('End');
  await stars.press('ArrowLeft');
  await button(page, 'Liked').click();
  await button(page, 'Make longer').click({ clickCount: 3 });
  await button(page, 'Make shorter').click();
  await field(page, 'Add a tag').fill('space, deep');
  await page.keyboard.press('Enter');
  await field(page, 'Add to a list').fill('October');
  await page.keyboard.press('Enter');

  await page.getByRole('main').getByRole('button', { name: 'Log a viewing' }).click();
  await expect(field(page, 'Date')).toBeFocused();
  await expectAccessible(page);
  await expect(field(page, 'Date')).not.toHaveClass(/is-dirty/);
  await field(page, 'Date').fill('2024-10-31');
  await field(page, 'Review').fill('Still the cat.');
  await expectAccessible(page);
  await button(page, 'Add viewing').click();
  await expect(page.getByRole('form', { name: 'New viewing' })).toBeHidden();

  await button(page, 'Write notes').click();
  await expect(field(page, 'Notes')).toBeFocused();
  await page.keyboard.type('Lent out.');
  await button(page, 'Save notes').click();
  await expect(button(page, 'Change notes')).toBeFocused();

  await page.reload();
  await expect(stars).toHaveAttribute('aria-valuenow', '4.5');
  await expect(page.getByRole('button', { pressed: true })).toHaveText(['Watched', 'Liked']);
  for (const text of [
    '2 min',
    'space, deep',
    'October',
    '31 October 2024',
    'Still the cat.',
    'Lent out.',
  ]) {
    await expect(page.getByText(text, { exact: true })).toBeVisible();
  }
  await page.emulateMedia({ colorScheme: 'dark' });
  await expectAccessible(page);
});

test('a deleted movie comes back with Undo', async ({ page }) => {
  await page.goto(ALIEN);
  await button(page, 'Delete').click();
  await expect(page.getByRole('status')).toContainText('3,199 movies');
  await button(page, 'Undo').click();
  await expect(page.getByRole('status')).toContainText('3,200 movies');
  await page.goto(ALIEN);
  await expect(heading(page)).toHaveText('Alien');
});

test('an unknown id gets a way on', async ({ page }) => {
  await page.goto('/movies/no.such.movie');
  await expect(heading(page)).toHaveText('Movie not found');
  await expectAccessible(page);
  await link(page, 'Browse the library').click();
  await expect(page).toHaveURL('/movies');
});
