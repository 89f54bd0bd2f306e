import { openPrerendered } from './support/open-prerendered';
import { expect, expectAccessible, test } from './support/test';

const links = (page) => page.getByRole('navigation', { name: 'Main' }).getByRole('link');
const heading = (page) => page.getByRole('heading', { level: 1 });

async function switchTo(page, name) {
  await page.getByRole('button', { name: 'Profile:' }).click();
  await page.getByRole('group', { name: 'Switch profile' }).getByRole('button', { name }).click();
}

test('rebuilds the navigation without a reload, in every tab', async ({ page, context }) => {
  const other = await context.newPage();
  await other.goto('/settings');
  await expect(heading(other)).toHaveText('Settings');

  const requests: string[] = [];
  page.on('request', (request) => requests.push(new URL(request.url()).pathname));
  await page.goto('/movies');
  await expect(page.getByRole('link', { name: /^Add/ })).toBeVisible();
  await switchTo(page, 'Guest');
  await expect(links(page)).toHaveText(['Movies', 'Diary', 'Lists', 'Statistics', 'Patterns']);
  await expect(page.getByRole('link', { name: /^Add/ })).toBeHidden();
  await expect(page.getByRole('button', { name: 'Start empty' })).toBeHidden();
  await expect(page.getByRole('button', { name: 'Profile: Guest' })).toBeFocused();
  await expect(heading(other)).toHaveText('Guest cannot open the settings');
  // Once shows both that nothing reloaded, and that the app's request used the preload.
  expect(requests.filter((path) => path === '/profiles.json')).toHaveLength(1);
});

test('says that profiles are not security', async ({ page }) => {
  await page.goto('/no/such/page');
  await page.getByRole('button', { name: 'Profile:' }).click();
  await expect(page.getByRole('group', { name: 'Switch profile' })).toContainText('not security');
  await expectAccessible(page);
});

test('explains a denied deep link, and returns there after a switch', async ({ page }) => {
  await openPrerendered(page);
  await switchTo(page, 'Guest');
  await page.goto('/export?genre=Comedy');
  await expect(heading(page)).toHaveText('Guest cannot export the library');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Switch to Editor' }).click();
  await expect(page).toHaveURL('/export?genre=Comedy');
  await expect(heading(page)).toBeFocused();

  await page.goto('/import');
  await expect(heading(page)).toHaveText('Editor cannot import movies');
});

test('keeps an unsaved form, and its profile, unless told to discard it', async ({ page }) => {
  await page.goto('/movies/new');
  const title = page.getByRole('textbox', { name: /^Title/ });
  await title.fill('Stalker');
  await switchTo(page, 'Editor');
  await switchTo(page, 'Guest');
  await page.getByRole('button', { name: 'Keep editing' }).click();
  await expect(page.getByRole('button', { name: 'Profile: Editor' })).toBeVisible();
  await expect(title).toHaveValue('Stalker');

  await switchTo(page, 'Guest');
  await page.getByRole('button', { name: 'Discard changes' }).click();
  await expect(heading(page)).toHaveText('Guest cannot add or edit movies');
});

test('stays readable when the profiles cannot be loaded, and retries', async ({ page }) => {
  await page.route('**/profiles.json', (route) => route.fulfill({ status: 503 }));
  await page.goto('/movies?genre=Comedy');
  await expect(page.getByRole('alert')).toContainText('The profiles could not be loaded');
  await expect(page.getByRole('status')).toHaveText('675 of 3,200 movies');
  await expect(links(page)).toHaveText(['Movies', 'Diary', 'Lists', 'Statistics', 'Patterns']);
  await expectAccessible(page);

  await page.unrouteAll();
  await page.getByRole('button', { name: 'Retry' }).click();
  await expect(links(page)).toHaveCount(8);
  await expect(page.getByRole('alert')).toBeHidden();
});
