import { Page, Response } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { ACCOUNT } from '../../scripts/webdav/start-server.js';
import { ALIEN, button, field } from '../movie/movie-page';
import { downloadBackup } from '../storage/library-page';
import { expectAccessible } from '../support/test';
import { Device, expect, test, textOnServer } from './devices';

const HEAT = { id: 'heat', title: 'Heat', released: 1995 };
const LOOKED_UP = {
  description: 'A film by Michael Mann',
  cast: ['Al Pacino'],
  posterUrl: 'https://upload.wikimedia.org/heat.jpg',
  lookedUp: 'wikidata 2026-12-01 A1',
};
const KEY = '0123456789abcdef0123456789abcdef';
const MANY = Array.from({ length: 25 }, (_, n) => ({ id: `part-${n}`, title: `Part ${n}` }));
const DIARY = `Date,Name,Year,Letterboxd URI,Rating,Rewatch,Tags,Watched Date
2024-01-02,Heat,1995,https://boxd.it/aaa1,4,,,2024-01-01
2024-03-02,Heat,1995,https://boxd.it/aaa2,5,Yes,,2024-03-01
2024-05-02,Ran,1985,https://boxd.it/aaa3,5,,,2024-05-01`;

const isManifestInPlace = (response: Response) =>
  response.request().method() === 'MOVE' && response.url().includes('/devices/');

async function toggle(page: Page, name: string) {
  await button(page, name).click();
  await expect(button(page, name)).toHaveAttribute('aria-pressed', 'true');
}

async function writeNotes(page: Page, text: string) {
  await button(page, 'Write notes').click();
  await field(page, 'Notes').fill(text);
  await button(page, 'Save notes').click();
  await expect(button(page, 'Change notes')).toBeVisible();
}

test('all that is the user’s travels, but no password or key', async ({
  laptop,
  phone,
  server,
}) => {
  const bytes = readFileSync('public/icons/maskable-512.png').toString('base64');
  await laptop.import('backup.json', [
    {
      ...HEAT,
      viewings: [{ date: '2024-01-01', rating: 4, rewatch: false, review: 'Loud.' }],
      lists: [{ name: 'Best', position: 1 }],
      poster: { type: 'image/png', bytes },
      ...LOOKED_UP,
    },
  ]);
  await laptop.page.evaluate((key) => (localStorage['reelbook.lookupTmdbKey'] = `"${key}"`), KEY);
  await laptop.page.goto('/movies?year=1995');
  await laptop.press('Save filter');
  await laptop.page.keyboard.type('Sundays');
  await laptop.page.keyboard.press('Enter');
  await expect(button(laptop.page, 'Sundays')).toBeVisible();
  await laptop.connect(server);
  await phone.connect(server);
  await expect(phone.page.getByRole('list', { name: 'Devices' }).getByRole('listitem')).toHaveText([
    /Firefox on Android.*This device/,
    /Chrome on .*Last seen/,
  ]);
  await expectAccessible(phone.page);

  const [sent, received] = [await downloadBackup(laptop.page), await downloadBackup(phone.page)];
  expect(received.movies).toEqual(sent.movies);
  expect(received.movies[0].poster.bytes).toBe(bytes);
  expect(received.movies[0]).toMatchObject(LOOKED_UP);
  for (const text of [JSON.stringify(sent), JSON.stringify(received), textOnServer(server)]) {
    expect(text).toContain('Sundays');
    expect(text).not.toContain(ACCOUNT.password);
    expect(text).not.toContain(KEY);
  }
});

test('edits made offline merge by themselves on coming back online', async ({
  laptop,
  phone,
  server,
}) => {
  await laptop.import('backup.json', [HEAT]);
  await laptop.connect(server);
  await phone.connect(server);
  for (const [device, flag, notes] of [
    [laptop, 'Liked', 'One.'],
    [phone, 'Watched', 'Two.'],
  ] as const) {
    const { page } = device;
    await device.open('/movies/heat');
    await expect(button(page, flag)).toBeVisible();
    await page.context().setOffline(true);
    await toggle(page, flag);
    await writeNotes(page, notes);
  }

  for (const { page } of [laptop, phone]) {
    const sent = page.waitForResponse(isManifestInPlace);
    await page.context().setOffline(false);
    await sent;
  }
  await laptop.page.reload();
  for (const { page } of [laptop, phone]) {
    await expect(page.getByText(/One\.\s+Two\./)).toBeVisible();
    await expect(page.getByRole('button', { pressed: true })).toHaveText(['Watched', 'Liked']);
  }
});

test('an export that both imported ends as one copy', async ({ laptop, phone, server }) => {
  for (const device of [laptop, phone]) await device.import('diary.csv', DIARY);
  await Promise.all([laptop.connect(server), phone.connect(server)]);
  for (const device of [laptop, phone, laptop]) await device.sync();
  for (const { page } of [laptop, phone]) {
    const { movies } = await downloadBackup(page);
    const counts = movies.map(({ title, viewings }) => `${title} ${viewings.length}`);
    expect(counts.sort()).toEqual(['Heat 2', 'Ran 1']);
  }
});

test('of the sample, only an edited movie travels', async ({ laptop, phone, server }) => {
  await phone.page.goto('/movies');
  await phone.press('Start empty');
  await expect(button(phone.page, 'Start empty')).toBeHidden();
  await laptop.page.goto(ALIEN);
  await toggle(laptop.page, 'Liked');
  await laptop.connect(server);
  await phone.connect(server);
  await phone.expectCount(1);
  await laptop.expectCount(3200);
});

test('many deletions wait for an answer', async ({ laptop, phone, server }) => {
  await laptop.import('backup.json', [HEAT, ...MANY]);
  await laptop.connect(server);
  await phone.connect(server);
  const deleteParts = async () => {
    // Sync has to see them go, or this device would be asked too.
    await laptop.open('/movies?q=part');
    await laptop.page.getByRole('checkbox', { name: 'Select all that match' }).check();
    const sent = laptop.page.waitForResponse(isManifestInPlace);
    await laptop.press('Delete');
    await sent;
  };

  await deleteParts();
  await phone.page.goto('/movies');
  await expect(phone.page.getByText('it would delete 25 movies').first()).toBeVisible();
  await phone.press('Open Sync');
  await expect(phone.status).toHaveText(/^Waiting/);
  await expectAccessible(phone.page);
  await phone.press('Keep them');
  await expect(phone.status).toHaveText(/^Synced/);
  await laptop.sync();
  await laptop.expectCount(26);

  await deleteParts();
  await phone.sync(/^Waiting/);
  await phone.press('Delete 25 movies');
  await expect(phone.status).toHaveText(/^Synced/);
  await phone.expectCount(1);
});

test('erasing one device leaves the other whole, which can retire it', async ({
  laptop,
  phone,
  server,
}) => {
  await phone.import('backup.json', [HEAT]);
  await phone.connect(server);
  await laptop.connect(server);
  await phone.page.goto('/settings');
  await phone.press('Erase everything…');
  await phone.press('Erase without a backup');
  await expect(phone.page.getByRole('definition').first()).toHaveText('0');
  await phone.page.goto('/sync');
  await expect(phone.status).toHaveText(/^Not connected/);
  await expect(field(phone.page, 'Password')).toHaveValue('');

  await laptop.press('Retire Firefox on Android');
  await laptop.press('Retire');
  await expect(laptop.page.getByText('Firefox on Android')).toBeHidden();
  await expect(laptop.status).toHaveText(/^Synced/);
  await phone.connect(server);
  await phone.expectCount(1);
});

test('one tab syncs for all, and none does before connecting or after', async ({
  laptop,
  phone,
  server,
  context,
}) => {
  const workerCount = () => context.pages().flatMap((page) => page.workers()).length;
  await laptop.page.goto(ALIEN);
  await toggle(laptop.page, 'Liked');
  const databases = await laptop.page.evaluate(() => indexedDB.databases());
  expect(databases.map(({ name }) => name)).not.toContain('reelbook-sync');
  expect(workerCount()).toBe(0);

  await laptop.connect(server);
  await laptop.page.goto(ALIEN);
  await expect.poll(workerCount).toBe(1);
  const second = new Device(await context.newPage());
  await second.sync();
  await expect.poll(workerCount).toBe(1);
  await writeNotes(laptop.page, 'From the first tab.');
  await phone.connect(server);
  await expect(async () => {
    await phone.sync();
    await phone.page.goto(ALIEN);
    await expect(phone.page.getByText('From the first tab.')).toBeVisible({ timeout: 2000 });
  }).toPass();

  await second.press('Disconnect');
  await expect.poll(workerCount).toBe(0);
  await second.page.reload();
  await expect(field(second.page, 'Server address')).toHaveValue(server.address);
  await expect(field(second.page, 'Password')).toHaveValue('');
});
