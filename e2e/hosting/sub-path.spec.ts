import { expect } from '../support/test';
import { importFile } from './import-file';
import { BASE, test } from './static-host';

test('the app works under a sub-path, starting from a deep link', async ({ page, host }) => {
  await page.goto(`${BASE}movies/sample-1144`);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Alien');
  await page.getByRole('link', { name: 'Horror' }).click();
  await expect(page).toHaveURL(`${BASE}movies?genre=Horror`);
  await page.reload();
  await expect(page.getByRole('status')).toContainText('219 of 3,200 movies');

  await page
    .getByRole('navigation', { name: 'Main' })
    .getByRole('link', { name: 'Import' })
    .click();
  await importFile(page, 'mine.csv', 'Title,Year\nStalker,1979');

  for (const [path, heading] of Object.entries({
    '': 'Movies',
    stats: 'Statistics',
    export: 'Export',
    settings: 'Settings',
    'patterns/promises': /promises/i,
    // A host that serves a folder's index redirects to this form.
    'patterns/resolvers/': 'Resolvers',
  })) {
    await page.goto(BASE + path);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(heading);
    const targets = await page
      .getByRole('link')
      .evaluateAll((links) => links.map((link) => (link as HTMLAnchorElement).href));
    expect(
      targets.filter((url) => url.startsWith(host.origin) && !url.startsWith(host.origin + BASE)),
    ).toEqual([]);
  }
  await page.getByRole('button', { name: 'Composed' }).click();
  await expect(page.getByRole('region', { name: 'Live demo' })).toContainText('Hello!');
  expect(host.strays).toEqual([]);
});
