import { PATTERN_PARTS } from '../../src/app/gallery/overlay/pattern-parts';
import { expect, expectAccessible, test } from '../support/test';
import { openPattern } from './open-pattern';

const PAGES = [
  'movies',
  'movies?view=posters',
  'movies/sample-1144',
  'movies/new',
  'import',
  'stats',
  'export',
  'diary',
  'lists',
  'watch',
  'lookup',
  'duplicates',
  'sync',
  'settings',
];

test('the switch outlines every known part somewhere, and links it to its page', async ({
  page,
}) => {
  test.slow();
  const overlay = page.getByRole('complementary', { name: 'Patterns on this page' });
  const toggle = page.getByRole('switch', { name: 'Show patterns' });
  await page.goto('/diary');
  await page.getByRole('button', { name: 'Show an example diary' }).click();
  await expect(page.getByText('This example diary is made up.')).toBeVisible();
  await page.goto('/lists');
  const list = page.getByRole('link', { name: /^Example:/ }).first();
  const listPath = (await list.getAttribute('href'))!.slice(1);
  await toggle.click();

  const unseen = new Set(PATTERN_PARTS.flatMap(({ uses }) => Object.values(uses)));
  for (const path of [listPath, ...PAGES]) {
    await page.goto(`/${path}`, { waitUntil: 'networkidle' });
    // The navigation is outlined before the page is there.
    await expect(overlay.getByRole('link').nth(1), path).toBeVisible();
    for (const link of await overlay.getByRole('link').all()) {
      unseen.delete((await link.getAttribute('title'))!);
    }
  }
  expect([...unseen]).toEqual([]);
  await expectAccessible(page);

  await overlay.getByRole('link', { name: 'List and store' }).click();
  await expect(page).toHaveURL('/patterns/list-and-store');
  await toggle.click();
  await expect(overlay).toHaveCount(0);
});

test('on a phone, a page leads to its outline, which leaves the library usable', async ({
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await openPattern(page, 'pristine-forms');
  await page.getByRole('link', { name: 'Go there with the patterns outlined' }).click();
  const link = page.getByRole('link', { name: 'Pristine forms' });
  await expect(link).toBeInViewport();
  await page.getByLabel('Title', { exact: true }).click();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

  await page.getByRole('button', { name: 'Hide patterns' }).click();
  await expect(link).toHaveCount(0);
  await page.getByRole('button', { name: /^Profile/ }).click();
  await page.getByRole('switch', { name: 'Show patterns' }).click();
  await expect(link).toBeVisible();
});
