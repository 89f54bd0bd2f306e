import { expect, expectAccessible, test } from '../support/test';
import { ALIEN, button, field, heading, link } from './movie-page';

test('a movie is edited, reset, edited again and saved for good', async ({ page }) => {
  await page.goto(ALIEN);
  await link(page, 'Edit').click();
  await field(page, 'Title').fill('Aliens');
  await field(page, 'Year').fill('1066');
  await button(page, 'Add a viewing').click();
  await expect(field(page, 'Date')).toBeFocused();
  await expect(field(page, 'Year')).toHaveAccessibleDescription(/from 1870 to 2200/);
  await expect(page.getByRole('status')).toHaveText('Unsaved changes');
  await expectAccessible(page);

  await button(page, 'Reset').click();
  await expect(field(page, 'Title')).toHaveValue('Alien');
  await expect(field(page, 'Year')).toHaveAccessibleDescription('');
  await expect(field(page, 'Date')).toBeHidden();
  await expect(page.getByRole('status')).toHaveText('');

  await field(page, 'Length in minutes').fill('117');
  await button(page, 'Add a viewing').click();
  await field(page, 'Date').fill('2024-02-29');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(ALIEN);
  await page.reload();
  await expect(page.getByText('117 min')).toBeVisible();
  await expect(page.getByText('29 February 2024')).toBeVisible();
});

test('a new movie needs a title, and no half-typed date', async ({ page }) => {
  await page.goto('/movies/new');
  await button(page, 'Add a viewing').click();
  await field(page, 'Date').press('Backspace');
  await button(page, 'Save').click();
  await expect(field(page, 'Title')).toBeFocused();
  await expect(field(page, 'Title')).toHaveAccessibleDescription('Enter a title.');
  await expect(field(page, 'Date')).toHaveAccessibleDescription(/Enter a whole date/);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expectAccessible(page);

  await field(page, 'Title').fill('Stalker');
  await button(page, 'Remove viewing 1').click();
  await button(page, 'Save').click();
  await expect(heading(page)).toHaveText('Stalker');
  await link(page, 'Back to the list').click();
  await expect(page.getByRole('status')).toContainText('3,201 movies');
});

test('leaving with unsaved changes asks first, and Back still works after a refusal', async ({
  page,
}) => {
  await page.goto(ALIEN);
  await link(page, 'Edit').click();
  await field(page, 'Title').fill('Aliens');
  await page.evaluate(() => history.back());
  await button(page, 'Keep editing').click();
  await expect(page).toHaveURL(`${ALIEN}/edit`);
  await expect(field(page, 'Title')).toHaveValue('Aliens');

  await page.evaluate(() => history.back());
  await button(page, 'Discard changes').click();
  await expect(heading(page)).toHaveText('Alien');
});

test('closing the tab with unsaved changes asks first', async ({ page }) => {
  await page.goto('/movies/new');
  await field(page, 'Title').click();
  await page.keyboard.type('Stalker');
  const asking = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  await (await asking).dismiss();
  await expect(field(page, 'Title')).toHaveValue('Stalker');
});

test('the pages fit a narrow phone, even with a long word for a title', async ({ page }) => {
  const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  await page.setViewportSize({ width: 320, height: 640 });
  await page.goto(`${ALIEN}/edit`);
  for (const label of ['Title', 'Add a director', 'Add a tag'])
    await field(page, label).fill('Long'.repeat(30));
  await button(page, 'Add a viewing').click();
  expect(await overflow()).toBe(0);
  await button(page, 'Save').click();
  await expect(heading(page)).toHaveText(/^Long/);
  await expectAccessible(page);
  expect(await overflow()).toBe(0);
});
