import { Relay } from '../../scripts/webdav/relay.js';
import { ACCOUNT, startWebDav } from '../../scripts/webdav/start-server.js';
import { openSettled, REELBOOK } from '../subjects.js';
import { measureImport } from './import.js';

const EDITS = 5;
const FIRST_SYNC_PEER = 'importing the CSV';

const longestTask = (page) =>
  page.evaluate(() => Math.max(0, ...window.longTasks.splice(0).map(({ duration }) => duration)));

const showsAll = (page, movies) =>
  page
    .getByRole('status')
    .filter({ hasText: `${movies.length.toLocaleString('en')} movies` })
    .waitFor();

/** From pressing Connect until the status says "Synced". */
async function connect(page, address) {
  await page.goto('/sync');
  await page.getByLabel('Server address').fill(address);
  await page.getByLabel('User name').fill(ACCOUNT.user);
  await page.getByLabel('Password').fill(ACCOUNT.password);
  await page.waitForTimeout(2000);
  await longestTask(page);
  await page.evaluate(() => {
    const status = document.querySelector('[role=status]');
    window.result = window.timeUntil(() => status.textContent.startsWith('Synced'));
  });
  await page.getByRole('button', { name: 'Connect', exact: true }).click();
  const time = await page.evaluate(() => window.result);
  await page.waitForTimeout(1000);
  return time;
}

/** Marks a movie on one device, and waits until the other shows it. */
async function passEdit(sender, receiver, row) {
  const mark = sender.getByRole('button', { name: /^Watched ./ }).nth(row);
  const [name, pressed] = await mark.evaluate((it) => [it.ariaLabel, it.ariaPressed === 'true']);
  const sent = sender.waitForResponse(
    (response) => response.request().method() === 'MOVE' && response.url().includes('/devices/'),
  );
  await mark.click();
  await sent;
  // As when the user turns to the other device.
  await receiver.evaluate(() => window.dispatchEvent(new Event('focus')));
  await receiver.getByRole('button', { name, exact: true, pressed: !pressed }).first().waitFor();
  await receiver.waitForTimeout(500);
}

/** Gives the time that it took. */
async function importInto(context, { csv, movies }) {
  let time;
  const record = (work, subject, value) => {
    if (work === 'Import a CSV (ms)' && subject === REELBOOK.name) time = value;
  };
  await measureImport({ context, csv, movies, record });
  return time;
}

async function measureDevices({ laptop, phone, tablet, relay, ...shared }) {
  const { movies, record } = shared;
  const ours = (work, value) => record(work, REELBOOK.name, value);
  const importTime = await importInto(laptop, shared);

  async function firstSync(context, side) {
    const [page, before] = [await context.newPage(), relay.bytes];
    ours(`First sync, ${side} (ms)`, await connect(page, relay.address));
    record(`First sync, ${side} (ms)`, FIRST_SYNC_PEER, importTime);
    ours(`First sync, ${side} (kB)`, (relay.bytes - before) / 1000);
    ours(`Longest task of the first sync, ${side}, 0 if under 50 (ms)`, await longestTask(page));
    return page;
  }
  const pages = {
    sending: await firstSync(laptop, 'sending'),
    receiving: await firstSync(phone, 'receiving'),
  };

  for (const page of Object.values(pages)) {
    const hasSynced = page.waitForResponse(/reelbook-sync/);
    await openSettled(page, REELBOOK);
    await hasSynced;
    await showsAll(page, movies);
    await page.waitForTimeout(1000);
    await longestTask(page);
  }
  for (let row = 0; row < EDITS; row++) {
    const before = relay.bytes;
    await passEdit(pages.sending, pages.receiving, row);
    ours('Sync one edit, up and down (kB)', (relay.bytes - before) / 1000);
    const tasks = await Promise.all(Object.values(pages).map(longestTask));
    ours('Longest task of syncing an edit, 0 if under 50 (ms)', Math.max(...tasks));
  }

  await Promise.all(Object.values(pages).map((page) => page.close()));
  await importInto(tablet, shared);
  const page = await firstSync(tablet, 'merging the same import');
  await page.goto('/movies');
  await showsAll(page, movies);
}

/** Uses profiles of its own, so that no other measure runs with sync on. */
export async function measureSync({ lab, runs, ...shared }) {
  for (let run = 0; run < runs; run++) {
    const server = await startWebDav(process.env.BENCH_WEBDAV ?? 'npm', lab.baseURL);
    const relay = await new Relay(server.address).start();
    const [laptop, phone, tablet] = [await lab.launch(), await lab.launch(), await lab.launch()];
    try {
      await measureDevices({ ...shared, laptop, phone, tablet, relay });
    } finally {
      await Promise.all([laptop.close(), phone.close(), tablet.close()]);
      relay.stop();
      await server.stop();
    }
  }
}
