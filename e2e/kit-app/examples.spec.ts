import { expect } from '@playwright/test';
import { SLUGS } from '../../schematics/kit-folders.js';
import { test } from './hosted-app';
import { COMPONENTS } from './readme-app';

const ROUTED = { resolvers: 'orders/1', policies: 'members', 'dynamic-routes': 'desk' };

const file = (name: string, mimeType: string) => ({ name, mimeType, buffer: Buffer.from('a,b') });

for (const slug of SLUGS) {
  test(`${slug} renders on the server and hydrates`, async ({ open }) => {
    const paths = COMPONENTS.filter((each) => each.slug === slug).map(({ name }) => name);
    if (slug in ROUTED) paths.push(ROUTED[slug]);
    expect(paths).not.toEqual([]);
    for (const path of paths) {
      expect(await open(`/${path}`), path).toMatch(/<\/router-outlet><[\w-]+ [^>]*ngh=/);
    }
  });
}

for (const [system, fitting, kind] of [
  ['Signal Forms', file('me.png', 'image/png'), 'a PNG or JPEG picture'],
  ['Reactive Forms', file('sales.csv', 'application/vnd.ms-excel'), 'a CSV'],
  ['ngModel', file('letter.pdf', 'application/pdf'), 'a PDF'],
] as const) {
  test(`file-input gives files to ${system}`, async ({ page, open }) => {
    await open('/three-forms');
    const form = page.getByRole('form', { name: system });
    const [input, send] = [form.locator('input'), form.getByRole('button', { name: 'Send' })];
    await expect(send).toBeDisabled();

    await input.setInputFiles(file('notes.txt', 'text/plain'));
    await expect(form.getByRole('alert')).toContainText(`“notes.txt” is not ${kind}`);
    await expect(send).toBeDisabled();

    await input.setInputFiles(fitting);
    await expect(form.locator('output')).toHaveText(fitting.name);
    await expect(send).toBeEnabled();

    await form.getByRole('button', { name: 'Reset' }).click();
    await expect(form.locator('output')).toBeEmpty();
    await expect(send).toBeDisabled();
  });
}

for (const example of ['person-form', 'person-group']) {
  test(`pristine-forms saves, adopts and resets in ${example}`, async ({ page, open }) => {
    await open(`/${example}`);
    const [name, city] = [page.getByLabel('Name'), page.getByLabel('City')];
    const press = (label: string) => page.getByRole('button', { name: label }).click();

    await city.fill('Oslo');
    await press('Save');
    await expect(city).toHaveValue('OSLO');
    await expect(page.getByRole('status')).toHaveText('Saved');

    await name.fill('admin');
    await press('Save');
    await expect(page.getByRole('alert')).toHaveText('That name is taken.');
    await expect(page.getByRole('status')).toHaveText('Unsaved changes');

    await press('Reset');
    await expect(name).toHaveValue('Ada');
    await expect(city).toHaveValue('OSLO');
    await expect(page.getByRole('alert')).toBeEmpty();
  });
}

test('resolvers wait, and report a failure at its address', async ({ page, open, complaints }) => {
  expect(await open('/orders/1')).toContain('Order 1');
  await page.getByRole('link', { name: 'Another order' }).click();
  await expect(page.getByRole('heading')).toHaveText('Order 2');

  await page.getByRole('link', { name: 'One that fails' }).click();
  await expect(page.getByRole('alert')).toContainText('The shop is closed.');
  await expect(page).toHaveURL(/\/orders\/broken$/);
  await page.getByRole('button', { name: 'Retry' }).click();
  const heard = expect.stringContaining('The shop is closed.');
  await expect.poll(() => complaints).toEqual([heard, heard]);
  complaints.length = 0;
});

test('a deep link to an empty resolver is not blank', async ({ page, open, complaints }) => {
  await open('/orders/empty');
  const message = await page.getByRole('alert').innerText();
  expect(message).not.toBe('');
  await expect(page).toHaveURL(/\/orders\/empty$/);
  // Once on the server, and once in the browser.
  const heard = expect.stringContaining(message.replace(/^\w+: /, ''));
  expect(complaints.splice(0)).toEqual([heard, heard]);
});

test('multi-filter filters an array by two selects', async ({ page, open }) => {
  await open('/two-selects');
  await page.getByLabel('Genre').selectOption({ label: 'Epic' });
  await expect(page.locator('p')).toHaveText(['Ivanhoe']);
  await page.getByLabel('Year').selectOption({ label: '1815' });
  await expect(page.locator('p')).toHaveCount(0);
});

test('multi-filter runs a large table from the address', async ({ page, open }) => {
  expect(await open('/book-table?read=true#top')).toContain('2500 books');
  const lefts = (row: number) =>
    page
      .locator(`tr[aria-rowindex="${row}"] > *`)
      .evaluateAll((cells) => cells.map((cell) => cell.getBoundingClientRect().left));
  expect(await lefts(2)).toHaveLength(3);
  expect(await lefts(2)).toEqual(await lefts(1));

  const note = page.getByLabel('Note on Book 1', { exact: true });
  await note.fill('good');
  await note.press('End');
  await expect(note).toBeFocused();
  await expect(note).toBeInViewport();

  await page.getByLabel('Search').fill('9997');
  await expect(page.getByRole('status')).toHaveText('1 books');
  await expect(page).toHaveURL(/\?read=true&q=9997#top$/);
});
