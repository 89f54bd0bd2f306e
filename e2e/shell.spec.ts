import { openPrerendered } from './support/open-prerendered';
import { expect, expectAccessible, test } from './support/test';

const navigation = (page) => page.getByRole('navigation', { name: 'Main' });
const heading = (page) => page.getByRole('heading', { level: 1 });

test('skips to the page, and moves the focus with each new one', async ({ page }) => {
  await openPrerendered(page);
  await expect(heading(page)).toBeVisible();
  await page.keyboard.press('Tab');
  await expect(page.getByRole('link', { name: 'Skip to content' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(heading(page)).toBeFocused();
  await expect(page).toHaveURL('/patterns');

  await navigation(page).getByRole('link', { name: 'Settings' }).click();
  await expect(page.getByRole('heading', { name: 'Settings' })).toBeFocused();
  await expect(page).toHaveTitle('Settings · Reelbook');
});

test('opens a page at its top, and comes back to where it was', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 600 });
  await openPrerendered(page);
  const link = page.getByRole('link', { name: 'Policies' });
  await link.click();
  await expect(page.getByRole('heading', { level: 1, name: 'Policies' })).toBeInViewport();
  await page.goBack();
  await expect(link).toBeInViewport();
});

test('keeps the whole header in view at any width', async ({ page }) => {
  await openPrerendered(page);
  for (const width of [320, 390, 720, 896, 1152]) {
    await page.setViewportSize({ width, height: 600 });
    await expect(navigation(page).getByRole('link').last()).toBeInViewport({ ratio: 0.9 });
    await expect(page.getByRole('button', { name: 'Profile:' })).toBeInViewport({ ratio: 1 });
  }
});

test('keeps four pages in view on a phone, and the rest under More', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await openPrerendered(page);
  const links = navigation(page).getByRole('link');
  await expect(links).toHaveText(['Movies', 'Diary', 'Lists', 'Statistics']);
  await navigation(page).getByRole('button', { name: 'More' }).click();
  await expect(links.last()).toBeInViewport({ ratio: 1 });
  await expectAccessible(page);
  await navigation(page).getByRole('link', { name: 'Settings' }).click();
  await expect(page.getByRole('heading', { name: 'Settings' })).toBeFocused();
  await expect(links).toHaveCount(4);
});

test('carries the filter between pages', async ({ page }) => {
  await page.goto('/movies?genre=Comedy');
  await expect(page.getByRole('status')).toHaveText('675 of 3,200 movies');
  await navigation(page).getByRole('link', { name: 'Statistics' }).click();
  await expect(page).toHaveURL('/stats?genre=Comedy');
});

test('has a page for an unknown address', async ({ page }) => {
  await page.goto('/no/such/page');
  await expect(page).toHaveTitle('Page not found · Reelbook');
  await expectAccessible(page);
});

test('keeps the address when a resolver fails, through a reload and a retry', async ({ page }) => {
  await page.route('**/sample/movies.json', (route) => route.abort());
  await page.goto('/movies?genre=Comedy');
  await expect(page.getByRole('alert')).toContainText('could not be loaded');
  await expectAccessible(page);
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('could not be loaded');
  await expect(page).toHaveURL('/movies?genre=Comedy');

  await page.unrouteAll();
  await page.getByRole('button', { name: 'Retry' }).click();
  await expect(page.getByRole('status')).toHaveText('675 of 3,200 movies');
});

test('offers a reload when a lazy chunk fails', async ({ page }) => {
  await openPrerendered(page);
  await expect(heading(page)).toBeVisible();
  await page.route('**/*.js', (route) => route.abort());
  await navigation(page).getByRole('link', { name: 'Settings' }).click();
  await expect(page.getByRole('alert')).toContainText('could not be downloaded');
  await expect(page).toHaveURL('/settings');

  await page.unrouteAll();
  await page.getByRole('button', { name: 'Reload' }).click();
  await expect(heading(page)).toHaveText('Settings');
  await page.goBack();
  await expect(heading(page)).toContainText('patterns');
});

test('offers a reload when the app itself never arrives', async ({ page }) => {
  await page.route('**/main-*.js', (route) => route.abort());
  await page.goto('/movies');
  await page.unrouteAll();
  await page.evaluate(() => document.getAnimations().forEach((wait) => wait.finish()));
  await page.getByRole('link', { name: 'Reload' }).click();
  await expect(navigation(page)).toBeVisible();
});

test('tells the user of an unhandled rejection', async ({ page, allowedFaults }) => {
  allowedFaults.push(/Nobody caught this/);
  await openPrerendered(page);
  await expect(heading(page)).toBeVisible();
  await page.evaluate(() => void Promise.reject(new Error('Nobody caught this.')));
  await expect(page.getByRole('alert')).toHaveText('Nobody caught this.');
  await expectAccessible(page);

  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('alert')).toBeHidden();
  await expect(navigation(page)).toBeHidden();
});
