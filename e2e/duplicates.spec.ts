import { openWith } from './support/open-with';
import { expect, expectAccessible, test } from './support/test';

const MOVIES = [
  {
    title: 'Wild Strawberries',
    originalTitle: 'Smultronstället',
    released: 1957,
    rating: 5,
    notes: 'Seen with Ana',
  },
  {
    title: 'Smultronstället',
    released: 1957,
    viewings: [{ date: '2021-03-04', review: 'A <i>dream</i>, <script>really</script>' }],
    lists: [{ name: 'Summer', position: 1 }],
  },
  { title: 'Casablanca', released: 1942 },
  { title: 'Casablanca', released: 1943 },
];

const status = (page) => page.getByRole('main').getByRole('status');
const pair = (page, name) => page.getByRole('group', { name });

test.beforeEach(async ({ page }) => {
  await openWith(page, '/duplicates', MOVIES);
  await expect(status(page)).toHaveText('2 pairs among 4 movies');
});

test('merges a pair without loss, and undoes it', async ({ page }) => {
  await expectAccessible(page);
  const merge = pair(page, 'Wild Strawberries').getByRole('button', { name: 'Merge' });
  await merge.dblclick({ delay: 100 });
  await expect(status(page)).toHaveText('1 pair among 3 movies');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(status(page)).toHaveText('2 pairs among 4 movies');

  await page.getByLabel('Prefer this one: Wild Strawberries').check();
  await merge.press('Enter');
  await expect(pair(page, 'Casablanca')).toBeFocused();
  await page.goto('/movies?list=Summer&rating=5&viewed=2021-03');
  await page.getByRole('link', { name: 'Wild Strawberries' }).click();
  await expect(page.getByText('Seen with Ana')).toBeVisible();
  await expect(page.getByText('A dream, <script>really</script>').getByRole('emphasis')).toHaveText(
    'dream',
  );
});

test('remembers that two movies are not the same, until asked again', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await pair(page, 'Casablanca').getByRole('button', { name: 'Not the same' }).click();
  await expect(status(page)).toHaveText('1 pair among 4 movies');
  await page.reload();
  await expect(status(page)).toHaveText('1 pair among 4 movies');
  await page.getByText('1 pair marked as not the same').click();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Propose again' }).click();
  await expect(pair(page, 'Casablanca')).toContainText('The same title, a year apart');
});
