import { Page } from '@playwright/test';
import { globSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { Relay } from '../../scripts/webdav/relay.js';
import { ACCOUNT, startWebDav } from '../../scripts/webdav/start-server.js';
import { button, field } from '../movie/movie-page';
import { test as base, expect, watchForFaults } from '../support/test';

export { expect };

type Server = Awaited<ReturnType<typeof startWebDav>>;

/** A browser with a library of its own. */
export class Device {
  constructor(readonly page: Page) {}

  get status() {
    return this.page.getByRole('status');
  }

  press(name: string) {
    return button(this.page, name).click();
  }

  /** On a connected device. It waits until sync is running. */
  async open(path: string) {
    await this.page.goto('about:blank');
    await Promise.all([this.page.waitForResponse(/reelbook-sync/), this.page.goto(path)]);
  }

  async import(name: string, content: string | object[]) {
    const backup = { format: 'reelbook', version: 1, movies: content };
    const buffer = Buffer.from(typeof content === 'string' ? content : JSON.stringify(backup));
    await this.page.goto('/import');
    await this.page
      .getByLabel('Choose files')
      .setInputFiles({ name, mimeType: 'text/plain', buffer });
    await this.press('Import');
    await expect(this.status).toHaveText(/^Imported/);
  }

  async tryToConnect(address: string, password = ACCOUNT.password) {
    await this.openSync();
    await field(this.page, 'Server address').fill(address);
    await field(this.page, 'User name').fill(ACCOUNT.user);
    await field(this.page, 'Password').fill(password);
    await this.press('Connect');
  }

  async connect({ address }: { address: string }) {
    await this.tryToConnect(address);
    await expect(this.status).toHaveText(/^Synced/);
  }

  async sync(outcome = /^Synced/) {
    await this.openSync();
    await this.press('Sync now');
    await expect(this.status).toHaveText(outcome);
  }

  async expectCount(count: number) {
    await this.page.goto('/settings');
    await expect(this.page.getByRole('definition').first()).toHaveText(count.toLocaleString('en'));
  }

  private async openSync() {
    if (!this.page.url().endsWith('/sync')) await this.page.goto('/sync');
  }
}

/** Changes a file as another program would. Going round the server would leave its cache stale. */
export async function tamper({ address }: Server, method: string, path: string, body?: BodyInit) {
  const headers = { Authorization: `Basic ${btoa(`${ACCOUNT.user}:${ACCOUNT.password}`)}` };
  const response = await fetch(`${address}reelbook-sync/${path}`, { method, headers, body });
  expect(response.ok).toBe(true);
}

/** What all of its files hold, unpacked. */
export function textOnServer({ folder }: Server) {
  const read = (type: string) => globSync(`${folder}/**/*.${type}`).map((it) => readFileSync(it));
  return [...read('json'), ...read('bin').map((bytes) => gunzipSync(bytes))].join('');
}

export const test = base.extend<{
  serverKind: Parameters<typeof startWebDav>[0];
  server: Server;
  relay: Relay;
  laptop: Device;
  phone: Device;
}>({
  serverKind: ['npm', { option: true }],

  server: async ({ serverKind, baseURL, allowedFaults }, use) => {
    const server = await startWebDav(serverKind, baseURL!);
    allowedFaults.push(/^Request to another origin: http:\/\/127\.0\.0\.1:\d+\/.*\?ngsw-bypass$/);
    await use(server);
    await server.stop();
  },

  relay: async ({ server }, use) => {
    const relay = await new Relay(server.address).start();
    await use(relay);
    relay.stop();
  },

  laptop: ({ page }, use) => use(new Device(page)),

  phone: async ({ browser, baseURL, allowedFaults }, use) => {
    const context = await browser.newContext({
      viewport: { width: 390, height: 844 },
      userAgent: 'Mozilla/5.0 (Android 15; Mobile) Firefox/140.0',
    });
    const expectNoFaults = await watchForFaults(context, baseURL);
    await use(new Device(await context.newPage()));
    await context.close();
    expectNoFaults(allowedFaults);
  },
});
