import { Page } from '@playwright/test';
import { ALIEN, button, field, link } from './movie/movie-page';
import { openWith } from './support/open-with';
import { expect, test } from './support/test';

/** Stops timers and frames: on a busy machine, keys are served before both. */
async function holdRenders(page: Page, whenVisible: string) {
  await expect(button(page, whenVisible)).toBeEnabled();
  await page.clock.pauseAt(Date.now() + 120_000);
}

test.beforeEach(({ page }) => page.clock.install());

for (const { path, opener, label } of [
  { path: '/movies?year=1995', opener: 'Save filter', label: 'Filter name' },
  { path: ALIEN, opener: 'Write notes', label: 'Notes' },
  { path: '/lists', opener: 'New list', label: 'Name' },
]) {
  for (const means of ['a click', 'Enter', 'Space']) {
    test(`“${opener}”, pressed by ${means}, gets all that is typed next`, async ({ page }) => {
      await page.goto(path);
      await holdRenders(page, opener);
      await (means === 'a click'
        ? button(page, opener).click()
        : button(page, opener).press(means));
      await page.keyboard.type('Sundays');
      await expect(field(page, label)).toHaveValue('Sundays');
    });
  }
}

test('a rating typed straight after picking the movie reaches the stars', async ({ page }) => {
  await page.goto('/lists');
  await button(page, 'Log a viewing').click();
  await page.getByRole('combobox', { name: 'Movie' }).fill('aliens');
  await expect(page.getByRole('option', { selected: true })).toContainText('Aliens');
  await holdRenders(page, 'Close');
  await page.keyboard.press('Enter');
  await page.keyboard.press('4');
  await page.clock.resume();
  await expect(page.getByRole('slider')).toHaveAttribute('aria-valuetext', /^4 /);
});

test('a page takes text before its first render', async ({ page }) => {
  await page.goto('/lists');
  await page.getByRole('button', { name: 'More' }).click();
  await holdRenders(page, 'New list');
  await link(page, 'Sync').click();
  await field(page, 'User name').fill('ann');
  await page.clock.resume();
  await expect(page.getByRole('status')).toHaveText(/^Not connected/);
  await expect(field(page, 'User name')).toHaveValue('ann');
});

test('two filters of the diary, chosen between renders, both hold', async ({ page }) => {
  const viewings = [{ date: '2023-05-01' }];
  await openWith(page, '/diary', [{ title: 'Heat', genres: ['Crime'], viewings }]);
  await expect(field(page, 'Genre')).toBeVisible();
  await holdRenders(page, 'Log a viewing');
  await field(page, 'Genre').selectOption('Crime');
  await field(page, 'Year').selectOption('2023');
  await expect(page).toHaveURL('/diary?genre=Crime&viewed=2023');
});
