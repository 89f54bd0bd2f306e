import { Page } from '@playwright/test';
import { button } from '../storage/library-page';
import { openPrerendered } from '../support/open-prerendered';
import { expect, expectAccessible, test } from '../support/test';
import { openWith } from '../support/open-with';

const rows = (page: Page) => page.getByRole('list', { name: 'Viewings' }).getByRole('listitem');
const sheet = (page: Page) => page.getByRole('dialog');

const MOVIES = [
  {
    ...{ id: 'cleo', title: 'Cléo from 5 to 7', released: 1962, genres: ['Drama'], rating: 5 },
    viewings: [
      { date: '2023-06-21', rating: 3 },
      { date: '2024-03-01', rating: 5, rewatch: true, review: 'Two <i>whole</i> hours.' },
    ],
  },
  {
    ...{ id: 'playtime', title: 'Playtime', released: 1967, genres: ['Comedy'] },
    viewings: [{ date: '2024-03-31' }, { date: null }],
  },
];

// West of Greenwich, a date that is read as an instant falls on the day before.
test.use({ timezoneId: 'America/Los_Angeles' });

test('lists viewings by month, and filters them through the address', async ({ page }) => {
  await openWith(page, '/diary', MOVIES);
  await expect(rows(page)).toHaveText([
    /March 2024\s+2 viewings/,
    /31 Sun.*Playtime/,
    /1 Fri.*Cléo.*Rewatch\s*Two whole hours/,
    /June 2023/,
    /21 Wed.*Cléo/,
    /Undated/,
    /Playtime/,
  ]);
  await expect(rows(page).nth(4).getByRole('img', { name: /^3 / })).toBeVisible();
  await expect(page.getByRole('group', { name: 'Calendar' })).toContainText('2 viewings on 2 days');
  await expectAccessible(page);

  await button(page, 'Two whole hours.').click();
  await expect(sheet(page).locator('i, em')).toHaveText('whole');
  await page.keyboard.press('Escape');

  await page.getByLabel('Genre').selectOption('Drama');
  await page.getByLabel('Year', { exact: true }).selectOption('2023');
  await expect(page).toHaveURL('/diary?genre=Drama&viewed=2023');
  await expect(page.getByRole('status')).toHaveText('1 of 4 viewings');
  await page.getByLabel('Search the diary').fill('nothing');
  await page.getByRole('link', { name: 'Show the whole diary' }).click();
  await expect(page.getByRole('status')).toHaveText('4 viewings');
});

test('edits and deletes a viewing, with Undo', async ({ page }) => {
  await openWith(page, '/diary', MOVIES);
  await button(page, 'Edit viewing of Playtime, Date unknown').click();
  await sheet(page).getByLabel('Date').fill('2025-01-02');
  await sheet(page).getByLabel('Review').fill('Glass doors.');
  await page.keyboard.press('Escape');
  await expect(sheet(page).getByRole('alert')).toContainText('not saved');
  await button(page, 'Save').click();
  await expect(rows(page).nth(1)).toHaveText(/2 Thu.*Playtime.*Glass doors/);

  await button(page, 'Edit viewing of Playtime, 2 January 2025').click();
  await button(page, 'Delete').click();
  await expect(page.getByRole('status').first()).toHaveText('3 viewings');
  await button(page, 'Undo').last().click();
  await expect(rows(page).nth(1)).toContainText('Glass doors');
});

test('renders few of many viewings, and reaches any month and back', async ({ page }) => {
  const movies = Array.from({ length: 3000 }, (_, day) => ({
    id: `m${day}`,
    title: `Movie ${day}`,
    viewings: [{ date: new Date(Date.UTC(2016, 0, 1 + day)).toISOString().slice(0, 10) }],
  }));
  await openWith(page, '/diary', movies);
  await button(page, 'Earlier year').click();
  await button(page, 'February 2023: 28 viewings').press('Enter');
  const month = page.getByRole('link', { name: 'February 2023' });
  await expect(month).toBeFocused();
  await expect(month).toBeInViewport();
  expect(await rows(page).count()).toBeLessThan(30);

  await page.keyboard.press('End');
  const first = page.getByRole('link', { name: 'Movie 0', exact: true });
  await expect(first).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Movie 0');
  await page.goBack();
  await expect(first).toBeInViewport();
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 700 }, hasTouch: true });

  test('logs a known movie and a new one from any page', async ({ page }) => {
    await openPrerendered(page);
    await button(page, 'Log a viewing').tap();
    await expect(page.getByRole('combobox', { name: 'Movie' })).toBeFocused();
    await page.keyboard.type('alie');
    await expectAccessible(page);
    await page.getByRole('option', { name: /^Alien 1979/ }).tap();
    await page.getByRole('slider').tap({ position: { x: 180, y: 20 } });
    await expectAccessible(page);
    await expect(button(page, 'Save')).toBeInViewport({ ratio: 1 });
    await button(page, 'Save').tap();
    await expect(page.getByText('Logged “Alien”.')).toBeVisible();
    await expect(button(page, 'Log a viewing')).toBeFocused();

    await page.keyboard.press('Enter');
    await page.getByRole('combobox', { name: 'Movie' }).fill('Our Wedding (2019)');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('slider')).toBeFocused();
    await page.keyboard.press('5');
    await page.keyboard.press('Enter');
    await expect(page.getByText('Logged “Our Wedding”.')).toBeVisible();

    await page.goto('/diary');
    await expect(rows(page)).toHaveText([/2 viewings/, /Our Wedding\s+2019/, /Alien\s+1979/]);
    await page.goto('/movies?rating=4');
    await expect(page.getByRole('status')).toHaveText('1 of 3,201 movies');
  });
});

test('shows an example diary that is marked, and leaves with the sample', async ({ page }) => {
  await page.goto('/diary');
  await expectAccessible(page);
  await button(page, 'Show an example diary').click();
  await expect(page.getByRole('status')).toHaveText(/^\d{3} viewings/);
  for (const url of ['/diary', '/stats', '/lists']) {
    await page.goto(url);
    await expect(page.getByText('This example diary is made up.')).toBeVisible();
  }
  await expect(page.getByRole('link', { name: /^Example:/ })).toHaveCount(3);
  await expectAccessible(page);

  await page.goto('/movies');
  await button(page, 'Start empty').click();
  await expect(page.getByText('Removed the sample.')).toBeVisible();
  await page.goto('/lists');
  await expect(page.getByText('No lists yet')).toBeVisible();
  await expect(button(page, 'Show an example diary')).toBeHidden();
});
