import { Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { importFile } from './hosting/import-file';
import { expect, expectAccessible, test } from './support/test';

async function download(page: Page, name: string) {
  const started = page.waitForEvent('download');
  await page.getByRole('button', { name }).click();
  return readFile(await (await started).path(), 'utf8');
}

/** The text of each page of a real PDF. */
async function printPages(page: Page) {
  await expect(page.getByRole('button', { name: 'Print or save as PDF' })).toBeVisible();
  const pdf = await getDocument({ data: new Uint8Array(await page.pdf({ format: 'A4' })) }).promise;
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const { items } = await (await pdf.getPage(number)).getTextContent();
    const texts = items.map((item) => ('str' in item ? item.str + (item.hasEOL ? ' ' : '') : ''));
    pages.push(texts.join('').replace(/\s+/g, ' '));
  }
  return pages;
}

test('downloads the backup, the CSV and the file for Letterboxd', async ({ page }) => {
  await page.goto('/export?genre=Comedy&year=2004');
  await expect(page.getByRole('status')).toHaveText('55 of 3,200 movies');
  await expectAccessible(page);

  expect(JSON.parse(await download(page, 'Download backup')).movies).toHaveLength(3200);
  await expect(page.getByText('Last backup:')).toBeVisible();
  const csv = await download(page, 'Download CSV');
  expect(csv).toMatch(/^\ufeffTitle,Year,/);
  expect(csv.match(/,2004,/g)).toHaveLength(55);
  expect((await download(page, 'Download for Letterboxd')).match(/,2004,/g)).toHaveLength(55);
});

for (const language of ['C', 'en_US']) {
  test(`offers every export where the browser’s language is “${language}”`, async ({ page }) => {
    await page.addInitScript((value) => {
      Object.defineProperties(navigator, { language: { value }, languages: { value: [value] } });
    }, language);
    await page.goto('/export?q=leon besson');
    expect(await download(page, 'Download CSV')).toContain('Léon,1994,Luc Besson');
    expect(await download(page, 'Download for Letterboxd')).toContain('Léon,1994');
    await expect(page.getByRole('button', { name: 'Print or save as PDF' })).toBeVisible();
  });
}

test('gives Letterboxd back the addresses that tell two namesakes apart', async ({ page }) => {
  const addresses = ['https://boxd.it/aaaa', 'https://boxd.it/bbbb'];
  const rows = addresses.map((address) => `2024-01-01,Swan Song,2021,${address}`);
  await page.goto('/import');
  await importFile(page, 'watched.csv', ['Date,Name,Year,Letterboxd URI', ...rows].join('\n'));
  await page.goto('/export');
  const lines = (await download(page, 'Download for Letterboxd')).trim().split('\n');
  expect(lines.map((line) => line.split(',')[0])).toEqual(['LetterboxdURI', ...addresses]);
});

test('copies the rows to the clipboard', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('/export?q=leon besson');
  await page.getByRole('button', { name: 'Copy rows to clipboard' }).click();
  await expect(page.getByText('Copied 1 row.')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(
    '\nLéon\t1994\tLuc Besson\t',
  );
});

test('prints every row whole, under repeated headings, with text as text', async ({ page }) => {
  const title = 'Léon, Łódź & <b>Amélie</b> <img src=x onerror=alert(1)>';
  // Rows of uneven height, each with a mark at its start and at its end.
  const movies = Array.from({ length: 120 }, (_, n) => ({
    id: `m${n}`,
    title: n ? `Start${n} ${'and so on '.repeat(n % 14)}End${n}` : title,
    tags: [n === 119 ? 'left out' : '<i>paper</i>'],
  }));
  await page.route('**/sample/movies.json', (route) => route.fulfill({ json: movies }));
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto('/export?tag=<i>paper</i>');
  const pages = await printPages(page);

  expect(pages.length).toBeGreaterThan(2);
  expect(pages[0]).toContain(title);
  expect(pages[0]).toContain('119 movies · Tag: <i>paper</i>');
  expect(pages.join(' ').match(/Start\d+/g)).toHaveLength(118);
  expect(pages.join(' ')).not.toMatch(/Download backup|Statistics/);
  for (const text of pages) {
    expect(text).toContain('Title Year Director Genre');
    expect(text.match(/(?<=End)\d+/g)).toEqual(text.match(/(?<=Start)\d+/g));
  }
});

test('a long export shows its progress, and Cancel saves nothing', async ({ page }) => {
  const downloads: string[] = [];
  page.on('download', (file) => downloads.push(file.suggestedFilename()));
  await page.goto('/export');
  await expect(page.getByRole('status')).toContainText('3,200 movies');

  for (const name of ['Download backup', 'Download CSV', 'Copy rows', 'Download for Letterboxd']) {
    // Each reading of this clock takes 10 ms, so the sample is as slow as a huge library.
    await page.evaluate(() => {
      performance.now = () => {
        const until = Date.now() + 10;
        while (Date.now() < until);
        return until - performance.timeOrigin;
      };
    });
    const start = page.getByRole('button', { name });
    await start.click();
    await expect(page.getByRole('progressbar')).toBeVisible();
    await page.getByRole('button', { name: 'Cancel' }).click();
    await expect(page.getByRole('progressbar')).toBeHidden();
    await expect(start).toBeFocused();
  }
  await expect(page.getByText('No backup yet')).toBeVisible();
  await expect(page.locator('app-toast-list')).toHaveText('');
  expect(downloads).toEqual([]);
});
