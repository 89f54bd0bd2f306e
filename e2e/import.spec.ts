import { Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { workbookOf } from '../src/app/movies/formats/import/import.testing';
import { choose, fileOf, importButton, Upload } from './support/import';
import { expect, expectAccessible, test } from './support/test';

const example = (name: string) => `fixtures/imports/cases/${name}`;

async function importFile(page: Page, file: Upload) {
  await page.goto('/import');
  await choose(page, file);
  await importButton(page).click();
  await expect(page.getByRole('status')).toHaveText(/^Imported/);
}

async function download(page: Page, name: string) {
  const started = page.waitForEvent('download');
  await page.getByRole('button', { name }).click();
  return readFile(await (await started).path(), 'utf8');
}

async function backupOf(page: Page) {
  await page.goto('/export');
  return download(page, 'Download backup');
}

test('imports a Letterboxd ZIP in place of the sample, and undoes it later', async ({ page }) => {
  await page.goto('/import');
  await expect(page.getByRole('heading', { name: 'Where to get your file' })).toBeVisible();
  await expectAccessible(page);

  await choose(page, example('letterboxd-export.zip'));
  await expect(page.getByRole('group', { name: 'Problems' })).toContainText('lists/damaged.csv');
  await expect(page.getByRole('row', { name: /^Collateral/ })).toContainText('Michael Mann');
  await expectAccessible(page);

  await importButton(page).click();
  await expect(page.getByRole('status')).toHaveText('Imported 5 movies: 5 new.');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('status')).toHaveText('5 of 5 movies');

  await page.goBack();
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByRole('status')).toHaveText('The import was undone.');
  await page.goto('/movies');
  await expect(page.getByRole('status')).toHaveText('3,200 of 3,200 movies');
});

test('imports a messy spreadsheet on a phone, and reports what it could not read', async ({
  page,
}) => {
  await page.setViewportSize({ width: 320, height: 700 });
  await page.goto('/import');
  await choose(page, example('sheet-semicolons.csv'));
  await expect(page.getByLabel('Separator')).toHaveValue(';');
  await expect(page.getByLabel('Date order of “Watched on”')).toHaveValue('day');
  expect(await download(page, 'Download the list')).toMatch(/,8,yes,.*no title[^]*,7,no,.*great/);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  await expectAccessible(page);

  await importButton(page).click();
  await expect(page.getByRole('status')).toHaveText('Imported 3 movies: 3 new. Skipped 1 row.');
  await choose(page, example('sheet-semicolons.csv'));
  await importButton(page).click();
  await expect(page.getByRole('status')).toHaveText(/^Imported 3 movies: 3 unchanged/);
});

test('asks which comes first before it imports doubtful dates', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto('/import');
  await choose(page, example('sheet-ambiguous-dates.csv'));
  await expect(importButton(page)).toBeDisabled();
  await expectAccessible(page);
  await page.getByLabel('whether the day or the month comes first').selectOption('month');
  await expect(page.getByRole('row', { name: /^Heat/ })).toContainText('4 March 2024');
  await expect(importButton(page)).toBeEnabled();
});

test('reads a large workbook in the worker', async ({ page }) => {
  const rows = Array.from({ length: 6000 }, (_, index) => [
    `Part ${index}`,
    1995,
    new Date('2024-12-24'),
  ]);
  await importFile(
    page,
    fileOf('films.xlsx', workbookOf({ Films: [['Title', 'Year', 'Seen'], ...rows] })),
  );
  await expect(page.getByRole('status')).toHaveText('Imported 6,000 movies: 6,000 new.');
});

test('restores a backup, posters included, to an identical library', async ({ page, browser }) => {
  const poster = { type: 'image/png', bytes: [137, 80, 78, 71, 0, 255] };
  const twins = ['a', 'b'].map((id) => ({ id, title: 'Twin', released: 2000, poster }));
  await importFile(page, example('letterboxd-export.zip'));
  await importFile(
    page,
    fileOf('twins.json', JSON.stringify({ format: 'reelbook', version: 1, movies: twins })),
  );
  const backup = await backupOf(page);
  const { movies } = JSON.parse(backup);
  expect(movies).toHaveLength(7);
  expect(movies).toContainEqual(
    expect.objectContaining({ id: 'b', poster: { type: 'image/png', bytes: 'iVBORwD/' } }),
  );

  const elsewhere = await browser.newPage();
  await importFile(elsewhere, fileOf('backup.json', backup));
  expect(await backupOf(elsewhere)).toBe(backup);
  await elsewhere.close();
});

test('refuses what it cannot import, naming the cause, and changes nothing', async ({ page }) => {
  const zip = await readFile(example('letterboxd-export.zip'));
  const tooMany = Array.from({ length: 250_001 }, (_, index) => `Part ${index}`).join('\n');
  const refusals: [Upload, string][] = [
    [fileOf('list.csv', '%PDF-1.7'), 'it is a PDF'],
    [fileOf('poster.png', Uint8Array.of(0x89, 0x50, 0x4e, 0x47)), 'it is a picture'],
    [fileOf('export.zip', zip.subarray(0, 1000)), 'truncated'],
    [fileOf('list.json', '[{"title":'), 'JSON is broken'],
    [example('backup-from-the-future.json'), 'made by a newer version'],
    [fileOf('all.txt', tooMany), 'limit of 250,000 movies'],
  ];
  await page.goto('/import');
  for (const [file, cause] of refusals) {
    await choose(page, file);
    await expect(page.getByRole('main').getByRole('alert')).toContainText(cause);
    await expect(importButton(page)).toBeHidden();
  }
  await expectAccessible(page);
  await page.goto('/movies');
  await expect(page.getByRole('status')).toHaveText('3,200 of 3,200 movies');
});

test('shows markup in file names, headings and cells as text', async ({ page }) => {
  const markup = '<img src=x onerror=alert(1)>';
  await page.goto('/import');
  await choose(
    page,
    fileOf(`${markup}.csv`, `Title,Year,${markup}\n${markup},${markup},${markup}`),
  );
  await expect(page.getByRole('rowheader')).toHaveText(markup);
  await expect(page.getByRole('group', { name: 'Problems' })).toContainText(markup);
  await expect(page.getByText(`${markup}.csv`)).toBeVisible();
  await expect(page.getByLabel(`Read “${markup}” as`)).toHaveValue('extra');
  await expect(page.getByRole('main').getByRole('img')).toHaveCount(0);

  await choose(page, fileOf(`${markup}.pdf`, '%PDF-1.7'));
  await expect(page.getByRole('main').getByRole('alert')).toContainText(`${markup}.pdf`);
  await expect(page.getByRole('main').getByRole('img')).toHaveCount(0);
});
