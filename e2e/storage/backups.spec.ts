import { Page } from '@playwright/test';
import { expect, expectAccessible, test } from '../support/test';
import { button, downloadJson, markWatched } from './library-page';

const notice = (page: Page) => page.getByRole('complementary', { name: 'Notices' });

/** No test can work the system's picker, so it answers with the origin's private folder. */
function pickPrivateFolder() {
  const folder = async () =>
    (await navigator.storage.getDirectory()).getDirectoryHandle('Safe', { create: true });
  Object.assign(window, { showDirectoryPicker: folder });
  Object.assign(FileSystemHandle.prototype, {
    queryPermission: async () => sessionStorage['permission'] ?? 'granted',
    requestPermission: async () => (sessionStorage['permission'] = 'granted'),
  });
}

/** The titles marked as watched in each file of that folder, oldest first. */
const watchedInFolder = (page: Page) =>
  page.evaluate(async () => {
    const folder = await (await navigator.storage.getDirectory()).getDirectoryHandle('Safe');
    const backups = [];
    for await (const handle of folder.values()) {
      const file = await handle.getFile();
      const { movies } = JSON.parse(await file.text());
      backups.push(movies.filter((movie) => movie.watched).map((movie) => movie.title));
    }
    return backups.sort((a, b) => a.length - b.length);
  });
const expectInFolder = (page: Page, backups: string[][]) =>
  expect(async () => expect(await watchedInFolder(page)).toEqual(backups)).toPass({
    timeout: 20_000,
  });

test('backs up to a folder after a change, across visits, until all is erased', async ({
  page,
}) => {
  await page.addInitScript(pickPrivateFolder);
  await page.goto('/settings');
  await button(page, 'Choose a backup folder…').click();
  await expect(page.getByText('On, to “Safe”.')).toBeVisible();
  await expectAccessible(page);

  await page.goto('/movies?q=casablanca');
  await markWatched(page, 'Casablanca');
  await expectInFolder(page, [['Casablanca']]);

  await page.evaluate(() => (sessionStorage['permission'] = 'prompt'));
  await page.goto('/movies?q=annie hall');
  await markWatched(page, 'Annie Hall');
  await button(notice(page), 'Resume backups').click();
  await expectInFolder(page, [['Casablanca'], ['Annie Hall', 'Casablanca']]);
  await expect(notice(page)).not.toContainText('paused');

  await page.goto('/settings');
  await button(page, 'Erase everything…').click();
  await button(page, 'Erase without a backup').click();
  await expect(button(page, 'Choose a backup folder…')).toBeVisible();
  expect(await watchedInFolder(page)).toHaveLength(2);
});

test('reminds a week after a change, until a backup is made', async ({ page }) => {
  await page.goto('/movies?q=casablanca');
  await markWatched(page, 'Casablanca');
  await page.clock.setFixedTime(Date.now() + 8 * 86_400_000);
  await page.reload();
  await expect(notice(page)).toContainText('Your library has no backup yet.');
  await expectAccessible(page);
  expect((await downloadJson(button(notice(page), 'Back up now'))).movies).toHaveLength(3200);
  await expect(notice(page)).not.toContainText('backup');
  await expect(page.getByRole('heading', { level: 1 })).toBeFocused();
});

test.describe('on an iPhone', () => {
  test.use({
    userAgent: 'Mozilla/5.0 (iPhone) AppleWebKit/605.1.15 Version/18.1 Safari/604.1',
  });

  test('tells of the seven days at the first edit, and keeps that in Settings', async ({
    page,
  }) => {
    await page.goto('/movies?q=casablanca');
    await markWatched(page, 'Casablanca');
    await expect(notice(page)).toContainText(/seven days.*Home Screen.*import it there/);
    await expectAccessible(page);
    await page.reload();
    await button(notice(page), 'Got it').click();
    await expect(notice(page)).not.toContainText('seven days');
    await page.goto('/settings');
    await expect(page.getByRole('main')).toContainText('seven days');
    await expect(page.getByRole('main')).not.toContainText('space runs short');
  });
});
