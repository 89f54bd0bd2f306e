import { BrowserContext } from '@playwright/test';
import { expect, expectAccessible, test } from '../support/test';
import { dumpDatabase, fixture, restoreDatabase } from './database';
import { button, downloadBackup, expectCount, markWatched, watched } from './library-page';

const DEKALOG = '/movies/v1-dekalog';

async function openTab(context: BrowserContext, url: string) {
  const tab = await context.newPage();
  await tab.goto(url);
  return tab;
}

test('two tabs on a first visit store the sample once', async ({ context }) => {
  // Neither gets the sample until both have found the library new.
  const { promise: bothAsked, resolve } = Promise.withResolvers<void>();
  let requests = 0;
  await context.route('**/sample/movies.json', async (route) => {
    if (++requests === 2) resolve();
    await bothAsked;
    await route.continue();
  });
  const tabs = await Promise.all([openTab(context, '/movies'), openTab(context, '/movies')]);

  for (const tab of tabs) await expectCount(tab, '3,200');
  const pages = (await dumpDatabase(tabs[0])).stores['pages'].entries;
  expect(new Set(pages.map(([, page]) => (page as { revision: number }).revision))).toEqual(
    new Set([1]),
  );

  await button(tabs[0], 'Start empty').click();
  await expect(button(tabs[1], 'Start empty')).toBeHidden();
  expect((await downloadBackup(tabs[1])).movies).toEqual([]);
});

test.describe('with a stored library', () => {
  test.beforeEach(({ page }) => restoreDatabase(page, fixture('database-v1.json')));

  test('a change in one tab appears in the other', async ({ page, context }) => {
    await page.goto('/movies');
    await expectCount(page, '3');
    const other = await openTab(context, '/movies');
    await markWatched(other, 'Dekalog');
    await expect(watched(page, 'Dekalog')).toHaveAttribute('aria-pressed', 'true');

    await other.goto(DEKALOG);
    await button(other, 'Delete').click();
    await expectCount(page, '2');
    await button(other, 'Undo').click();
    await expectCount(page, '3');
  });

  test('simultaneous edits to one storage page both survive', async ({ context }) => {
    // With no messages between the tabs, each writes before it has heard from the other.
    await context.addInitScript(() => (BroadcastChannel.prototype.postMessage = () => undefined));
    const [one, two] = [await openTab(context, '/movies'), await openTab(context, '/movies')];
    for (const tab of [one, two]) await expectCount(tab, '3');
    await Promise.all([markWatched(one, 'Dekalog'), markWatched(two, '七人の侍')]);

    await one.reload();
    await expect(watched(one, 'Dekalog')).toHaveAttribute('aria-pressed', 'true');
    await expect(watched(one, '七人の侍')).toHaveAttribute('aria-pressed', 'true');
  });

  test('saving a movie that the other tab changed asks first', async ({ page, context }) => {
    await page.goto(`${DEKALOG}/edit`);
    await page.getByLabel('Title', { exact: true }).fill('The Decalogue');
    const other = await openTab(context, '/movies');
    await markWatched(other, 'Dekalog');

    await button(page, 'Save').click();
    await expect(page.getByRole('heading', { name: /changed in another tab/ })).toBeVisible();
    await expectAccessible(page);
    await expect(watched(other, 'Dekalog')).toBeVisible();

    await button(page, 'Save my changes').click();
    await expect(watched(other, 'The Decalogue')).toHaveAttribute('aria-pressed', 'true');
  });

  test('saving a movie that the other tab deleted asks first', async ({ page, context }) => {
    await page.goto('/movies/v1-amelie/edit');
    await page.getByLabel('Title', { exact: true }).fill('Amelie');
    const other = await openTab(context, '/movies/v1-amelie');
    await button(other, 'Delete').click();
    await expectCount(other, '2');

    await button(page, 'Save').click();
    await expect(page.getByRole('heading', { name: /deleted in another tab/ })).toBeVisible();
    await expectCount(other, '2');

    await button(page, 'Save it again').click();
    await expectCount(other, '3');
    const [original] = fixture('backup-v1.json').movies;
    const newInVersion2 = {
      description: null,
      countries: [],
      languages: [],
      cast: [],
      posterUrl: null,
      lookedUp: null,
    };
    expect((await downloadBackup(other)).movies).toContainEqual({
      ...original,
      ...newInVersion2,
      title: 'Amelie',
    });
  });
});
