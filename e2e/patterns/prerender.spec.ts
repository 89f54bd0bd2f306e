import { readdirSync } from 'node:fs';
import { expect, expectAccessible, test } from '../support/test';
import { openPattern } from './open-pattern';

const SLUGS = readdirSync('src/app/gallery/patterns');
const PATHS = ['', 'from-angularjs', ...SLUGS].map((slug) => `/patterns/${slug}`);

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('every page reads, with a title and a description of its own', async ({ page }) => {
    const descriptions = new Set();
    for (const path of PATHS) {
      await page.goto(path);
      const heading = (await page.getByRole('heading', { level: 1 }).textContent())!;
      await expect(page).toHaveTitle(`${path === PATHS[0] ? 'Patterns' : heading} · Reelbook`);
      await expect(page.getByText('Opening…')).toBeHidden();
      descriptions.add(await page.locator('meta[name=description]').getAttribute('content'));
    }
    expect(descriptions.size).toBe(PATHS.length);
  });

  test('the skip link stays on its page', async ({ page }) => {
    await page.goto('/patterns/policies');
    await page.getByRole('link', { name: 'Skip to content' }).press('Enter');
    await expect(page).toHaveURL('/patterns/policies#main');
  });

  test('a page has its usage, API and source, and links that work', async ({ page }) => {
    await page.goto('/patterns');
    await page.getByRole('heading', { name: 'File reader' }).getByRole('link').click();
    const part = (name: string) => page.getByRole('region', { name, exact: true });
    await expect(page.getByText('The demo needs JavaScript.')).toBeVisible();
    await expect(part('Usage')).toContainText("from './kit/file-reader'");
    await expect(part('API')).toContainText('readAsDataUrl(');
    await expect(part('Source')).toContainText('export class AsyncFileReader');
    await page.getByRole('link', { name: 'K. Scott Allen' }).click();
    await expect(part('Where it comes from')).toBeInViewport();
  });
});

test('every page is hydrated in place, and is accessible', async ({ page }) => {
  test.slow();
  await page.addInitScript(() =>
    // The parser has finished by then, and no module has run.
    document.addEventListener(
      'readystatechange',
      () => (window['sent'] ??= document.querySelector('h1')),
    ),
  );
  for (const path of PATHS) {
    await page.goto(path);
    await expect(page.getByRole('combobox', { name: 'Search the patterns' })).toBeEnabled();
    const heading = page.getByRole('heading', { level: 1 });
    expect(await heading.evaluate((it) => it === window['sent']), path).toBe(true);
    if (/angularjs|resolvers|rich-models/.test(path)) await expectAccessible(page);
  }
});

test('the parts that are hydrated later keep their elements, and come to life', async ({
  page,
}) => {
  const parts = '#install *, #usage *, #api *, #limits *, #then-and-now *';
  await page.addInitScript(
    (selector) =>
      document.addEventListener(
        'readystatechange',
        () => (window['sent'] ??= [...document.querySelectorAll(selector)]),
      ),
    parts,
  );
  await page.goto('/patterns/resolvers');
  await page.getByRole('tab', { name: 'Spec' }).click();
  await expect(page.getByRole('tabpanel')).toContainText('describe(');
  await expect(page.locator('#usage').getByRole('button').first()).toBeEnabled();
  const changed = await page.locator(parts).evaluateAll((now) => ({
    gone: window['sent'].filter((it) => !it.isConnected && !it.closest('code')).length,
    added: now.filter((it) => !window['sent'].includes(it) && !it.closest('code')).length,
  }));
  expect(changed).toEqual({ gone: 0, added: 0 });
});

test('llms.txt leads to each page as Markdown', async ({ page, request }) => {
  const list = await (await request.get('/llms.txt')).text();
  const links = Array.from(list.matchAll(/\]\((.+?)\)/g), ([, href]) => href);
  expect(links.length).toBe(SLUGS.length + 1);
  for (const href of links) {
    const response = await request.get(href);
    expect(response.headers()['content-type']).toBe('text/markdown; charset=utf-8');
    expect(await response.text()).toMatch(/^# /);
  }
  await openPattern(page, 'promises');
  const link = page.getByRole('link', { name: 'This page as Markdown' });
  expect(links).toContain(await link.getAttribute('href'));
});

test('the library opens from a prerendered page, as the profile that was chosen', async ({
  page,
}) => {
  await openPattern(page, 'promises');
  await page.getByRole('button', { name: /^Profile/ }).click();
  await page
    .getByRole('group', { name: 'Switch profile' })
    .getByRole('button', { name: /^Guest/ })
    .click();
  await openPattern(page, 'promises');
  const navigation = page.getByRole('navigation', { name: 'Main' });
  await expect(navigation.getByRole('link', { name: 'Import' })).toHaveCount(0);
  await navigation.getByRole('link', { name: 'Movies' }).click();
  await expect(page.getByRole('status').filter({ hasText: '3,200 movies' })).toBeVisible();
});
