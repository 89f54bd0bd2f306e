import { choose, fileOf, importButton } from './support/import';
import { expect, expectAccessible, test } from './support/test';

const sheetOf = (row: string) => fileOf('filme.csv', `Film,Kino,Punkte\n${row}`);

test('offers the meanings of unread columns, and remembers the choice', async ({ page }) => {
  await page.goto('/import');
  await choose(page, sheetOf('Heat,2024-03-02,8'));
  const dates = page.getByRole('group', { name: '“Kino” looks like dates' });
  const scores = page.getByRole('group', { name: '“Punkte” looks like scores' });
  await expect(importButton(page)).toBeEnabled();
  await expectAccessible(page);

  const watched = dates.getByRole('button', { name: 'Watched' });
  await watched.click();
  await expect(page.getByRole('row', { name: /^Heat/ })).toContainText('2 March 2024');
  await expect(watched).toHaveAttribute('aria-pressed', 'true');
  await expect(watched).toBeFocused();
  await scores.getByRole('button', { name: 'My rating' }).click();
  await expect(page.getByLabel('Read “Punkte” as')).toHaveValue('rating');
  await page.getByRole('button', { name: 'Save this mapping' }).click();
  await expect(page.getByRole('button', { name: 'Forget the mapping' })).toBeFocused();
  await expectAccessible(page);
  await importButton(page).click();
  await expect(page.getByRole('status')).toHaveText('Imported 1 movie: 1 new.');

  await page.reload();
  await choose(page, sheetOf('Up,2023-07-14,9'));
  await expect(page.getByRole('row', { name: /^Up/ })).toContainText('14 July 2023');
  await expect(page.getByLabel('Read “Punkte” as')).toHaveValue('rating');
  await expect(dates).toBeHidden();

  await page.getByRole('button', { name: 'Forget the mapping' }).click();
  await expect(dates).toBeVisible();
  await expect(page.getByLabel('Read “Punkte” as')).toHaveValue('extra');
});

test('imports one profile of a household’s Netflix activity', async ({ page }) => {
  const activity = `Profile Name,Start Time,Duration,Title,Supplemental Video Type
Ann,2024-03-09 19:00:02,02:48:10,Heat,
Ann,2024-03-09 18:58:40,00:02:06,Roma,TRAILER
Bob,2024-02-17 21:10:00,01:36:00,Up,`;
  await page.goto('/import');
  await choose(page, fileOf('ViewingActivity.csv', activity));
  await page.getByLabel('holds the movies of 2 people').selectOption('Ann');
  await expect(page.getByRole('row', { name: /^Up/ })).toBeHidden();
  await importButton(page).click();
  await expect(page.getByRole('status')).toHaveText('Imported 1 movie: 1 new. Skipped 1 row.');
});

test('reads XML in the worker, and says where JSON is broken', async ({ page }) => {
  await page.goto('/import');
  await choose(page, fileOf('list.json', '[\n{"title":"Heat"},\n]'));
  await expect(page.getByRole('main').getByRole('alert')).toContainText(
    'broken on line 2: a comma stands before a closing bracket',
  );
  await choose(page, fileOf('Heat.nfo', '<movie><title>Heat</title><year>1995</year></movie>'));
  await expect(page.getByText('Kodi · 1 row')).toBeVisible();
  await importButton(page).click();
  await expect(page.getByRole('status')).toHaveText('Imported 1 movie: 1 new.');
});
