import { Page } from '@playwright/test';
import { expect, test } from '../support/test';
import { importFile } from './import-file';

/** Ends an attribute, opens an element, and looks like a binding, an entity and a query. */
const markup = (field: string) =>
  `"'><img data-injected src=x onerror=alert(1)>{{1+1}}&amp;?#${field}`;

const MOVIE = {
  id: markup('id'),
  title: markup('title'),
  originalTitle: markup('original'),
  released: 1999,
  genres: [markup('genre')],
  directors: [markup('director')],
  tags: [markup('tag')],
  lists: [{ name: markup('list'), position: 1 }],
  notes: markup('notes'),
  rating: 4,
  watched: true,
  viewings: [{ date: '2024-05-06', rating: 4, rewatch: false, review: markup('review') }],
  ids: { imdb: 'javascript:alert(1)', letterboxd: markup('letterboxd') },
  extra: { [markup('heading')]: markup('cell') },
};
const BACKUP = JSON.stringify({ format: 'reelbook', version: 1, movies: [MOVIE] });

async function expectText(page: Page, ...fields: string[]) {
  for (const field of fields) await expect(page.getByRole('main')).toContainText(markup(field));
  await expect(page.locator('[data-injected], [href*="javascript:"]')).toHaveCount(0);
}

test('markup in a backup stays text on every page', async ({ page }) => {
  await page.goto('/import');
  await importFile(page, 'backup.json', BACKUP);

  await page.goto('/movies');
  await expectText(page, 'title', 'director', 'genre', 'tag', 'list');

  await page.getByRole('link', { name: markup('title') }).click();
  await expectText(
    page,
    'title',
    'original',
    'director',
    'genre',
    'tag',
    'list',
    'notes',
    'review',
  );
  await expectText(page, 'letterboxd', 'heading', 'cell');
  await page.reload();
  await expect.poll(() => page.title()).toContain(markup('title'));

  await page.getByRole('link', { name: 'Edit', exact: true }).click();
  await expect(page.getByLabel('Title', { exact: true })).toHaveValue(markup('title'));
  await expect(page.getByLabel('Review')).toHaveValue(markup('review'));
  await page
    .getByLabel('Choose a poster')
    .setInputFiles({ name: markup('file'), mimeType: 'text/plain', buffer: Buffer.from('x') });
  await expectText(page, 'title', 'director', 'genre', 'tag', 'list', 'file');
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(page.getByText(`Saved “${markup('title')}”.`)).toBeVisible();
  await expectText(page, 'notes');

  await page.getByRole('link', { name: markup('tag') }).click();
  await expect(page.getByRole('status')).toContainText('1 of 1');

  await page.goto('/stats');
  for (const name of ['Movies by genre', 'directors']) {
    await page.getByRole('figure', { name }).getByText('Show as a table').click();
  }
  await expectText(page, 'genre', 'director');

  await page.goto('/export');
  await expect(page.getByRole('button', { name: 'Print or save as PDF' })).toBeVisible();
  await page.emulateMedia({ media: 'print' });
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await expect(page.getByRole('row').last()).toContainText(markup('title'));
  await expect(page.getByRole('row').last()).toContainText(markup('director'));
  await expectText(page);
});

test('markup in a file name, a heading and a cell stays text in the preview', async ({ page }) => {
  const cell = (field: string) => `"${markup(field).replaceAll('"', '""')}"`;
  const csv = `Title,Year,${cell('heading')}\n${cell('title')},1999,a\nOther,${cell('year')},b`;
  await page.goto('/import');
  await page.getByLabel('Choose files').setInputFiles({
    name: `${markup('file')}.csv`,
    mimeType: 'text/csv',
    buffer: Buffer.from(csv),
  });
  await expectText(page, 'file', 'title', 'heading');
});

for (const path of ['/movies', '/stats', '/export']) {
  test(`markup in the query of ${path} stays text`, async ({ page }) => {
    const names = ['genre', 'director', 'tag', 'list'];
    const query = new URLSearchParams(
      [...names, 'q', 'year', 'sort'].map((name) => [name, markup(name)]),
    );
    await page.goto(`${path}?${query}`);
    await expectText(page, ...names);
  });
}

test('markup in an unknown or refused address stays text', async ({ page }) => {
  const text = encodeURIComponent(markup('path')).replace(/[()]/g, escape);
  for (const url of [
    `/${text}`,
    `/movies/${text}`,
    `/patterns/${text}`,
    `/denied?policy=${text}&returnUrl=${text}`,
  ]) {
    await page.goto(url);
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
    await expectText(page);
  }
});

test('the policy blocks markup and script that would get past the app', async ({
  page,
  allowedFaults,
}) => {
  allowedFaults.push(/^CSP violation: require-trusted-types-for/);
  const response = await page.goto('/movies');
  await expect(page.getByRole('status')).toContainText('3,200 movies');
  expect(await response!.text()).toContain("default-src 'self'; script-src 'self';");

  const outcomes = await page.evaluate(() =>
    [
      () => (document.createElement('p').innerHTML = '<b></b>'),
      () => (document.createElement('script').text = '0'),
      () => new Worker('theme.js'),
    ].map((attempt) => {
      try {
        attempt();
        return 'allowed';
      } catch (error) {
        return (error as Error).name;
      }
    }),
  );
  expect(outcomes).toEqual(['TypeError', 'TypeError', 'TypeError']);
});
