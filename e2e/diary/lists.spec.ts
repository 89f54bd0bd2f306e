import { Page } from '@playwright/test';
import { importFile } from '../hosting/import-file';
import { button } from '../storage/library-page';
import { expect, expectAccessible, test } from '../support/test';
import { openWith } from '../support/open-with';

const heading = (page: Page) => page.getByRole('heading', { level: 1 });
const titles = (page: Page) =>
  page.getByRole('list', { name: 'Movies on the list' }).getByRole('link');
const ranked = (names: string[], name = 'Best') =>
  names.map((title, index) => ({ id: `m${index}`, title, lists: [{ name, position: index + 1 }] }));

/** Reads the order from the table in another tab, so it is the one that was stored. */
async function expectStored(page: Page, order: string[]) {
  const other = await page.context().newPage();
  await other.goto('/movies?list=Best');
  await expect(other.getByRole('main').getByRole('link', { name: /^[A-D]$/ })).toHaveText(order);
  await other.close();
}

test('creates, fills, renames and deletes a list', async ({ page }) => {
  await page.goto('/lists');
  await button(page, 'New list').click();
  await page.getByLabel('Name').fill('Space');
  await page.getByLabel('Description').fill('Nobody hears you.');
  await button(page, 'Create list').click();
  await expect(heading(page)).toHaveText('Space');

  await button(page, 'Add movies').click();
  await page.getByRole('combobox', { name: 'Movie' }).fill('aliens');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Added “Aliens”.')).toBeVisible();

  await page.goto('/movies?director=Ridley+Scott&genre=Horror');
  await page.getByRole('checkbox', { name: /Alien$/ }).check();
  await button(page, 'Add to list…').click();
  await page.getByLabel('List name').fill('Space');
  await button(page, 'Add to list').click();
  await expect(page.getByText('Added 1 movie')).toBeVisible();

  await page.goto('/lists/Space');
  await expect(titles(page)).toHaveText(['Aliens', 'Alien']);
  await expectAccessible(page);
  await button(page, 'Edit list').click();
  await page.getByLabel('Name').fill('Deep space');
  await button(page, 'Save').click();
  await expect(page).toHaveURL('/lists/Deep%20space');
  await expect(page.getByText('Nobody hears you.')).toBeVisible();

  await button(page, 'Delete list').click();
  await expect(page.getByText('No lists yet')).toBeVisible();
  await button(page, 'Undo').click();
  await expect(page.getByRole('list', { name: 'Your lists' })).toContainText('2 movies');
});

test('reorders by keyboard, by dragging and by typing a place', async ({ page }) => {
  await openWith(page, '/lists/Best', ranked([...'ABCD']));
  await button(page, 'Move A').focus();
  for (const key of ['Space', 'ArrowDown', 'ArrowDown', 'Space']) await page.keyboard.press(key);
  await expect(titles(page)).toHaveText([...'BCAD']);
  await expect(button(page, 'Move A')).toBeFocused();
  for (const key of ['Space', 'Home', 'Escape']) await page.keyboard.press(key);
  await expectStored(page, [...'BCAD']);

  await button(page, 'Move D').dragTo(button(page, 'Move B'));
  await expect(titles(page)).toHaveText([...'DBCA']);

  await button(page, 'Edit entry B').click();
  await page.getByLabel('Place').fill('5');
  await page.getByLabel('Note').fill('Slipping.');
  await button(page, 'Save').click();
  await expect(page.getByRole('alert')).toContainText('from 1 to 4');
  await page.getByLabel('Place').fill('4');
  await button(page, 'Save').click();
  await expect(button(page, 'Slipping.')).toBeVisible();
  await expectStored(page, [...'DCAB']);
});

test('opens a list of any name, also after a reload', async ({ page }) => {
  const names = ['50% off / (a;b)?#', 'Vol. 2.js', '..', '❦ <b>'];
  const lists = names.map((name) => ({ name, position: 1 }));
  await openWith(page, '/lists', [{ id: 'a', title: 'A', lists }]);
  for (const name of names) {
    await page.getByRole('link', { name, exact: true }).click();
    await expect(heading(page)).toHaveText(name);
    await page.reload();
    await expect(heading(page)).toHaveText(name);
    await page.getByRole('link', { name: 'All lists' }).click();
  }
  await page.goto('/lists/nothing');
  await expect(heading(page)).toHaveText('List not found');
});

test('shows what an imported list says of itself and of its entries', async ({ page }) => {
  await page.goto('/import');
  const file = [
    'Letterboxd list export v7',
    'Date,Name,Tags,URL,Description',
    '2024-01-01,Night trains,,https://boxd.it/l1,"Only <b>sleepers</b>."',
    '',
    'Position,Name,Year,URL,Description',
    '1,Night Train,1959,https://boxd.it/a1,The upper berth.',
  ];
  await importFile(page, 'night-trains.csv', file.join('\n'));
  await page.goto('/lists/Night trains');
  await expect(page.getByText('Only sleepers.')).toBeVisible();
  await expect(button(page, 'The upper berth.')).toBeVisible();
});

test('shows a saved filter as a list that keeps itself', async ({ page }) => {
  const value = { params: { status: 'watched' } };
  await openWith(page, '/lists', ranked(['A', 'B']), [
    { collection: 'savedFilters', key: 'Seen', value },
  ]);
  const card = page.getByRole('region', { name: 'Lists that keep themselves' });
  await expect(card).toContainText('0 movies');
  await button(page, 'Log a viewing').click();
  await page.getByRole('combobox', { name: 'Movie' }).fill('b');
  await page.keyboard.press('Enter');
  await button(page, 'Save').click();
  await expect(card).toContainText('1 movie');
  await card.getByRole('link', { name: 'Seen' }).click();
  await expect(page).toHaveURL('/movies?status=watched');
});

test('lets a guest read a list, but not change it', async ({ page }) => {
  await openWith(page, '/lists/Best', ranked(['A']));
  await page.getByRole('button', { name: 'Profile:' }).click();
  await page.getByRole('button', { name: /^Guest/ }).click();
  await expect(page.getByRole('main').getByRole('button')).toHaveCount(0);
  await expect(titles(page)).toHaveText(['A']);
});
