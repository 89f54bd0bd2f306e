import { BrowserContext, Page } from '@playwright/test';
import { importFile } from '../hosting/import-file';
import { button, downloadBackup } from '../storage/library-page';
import { expect, test as base } from '../support/test';
import { Services } from './stand-in/services';

/** Answers every request to another origin, so that none reaches the network. */
async function routeTo(services: () => Services, context: BrowserContext) {
  await context.route(/^https:/, async (route) => {
    const sent = route.request();
    const init = { method: sent.method(), headers: await sent.allHeaders(), body: sent.postData() };
    const response = await services().answer(new Request(sent.url(), init));
    if (response.type === 'error') return route.abort();
    const body = Buffer.from(await response.arrayBuffer());
    const headers = Object.fromEntries(response.headers);
    return route.fulfill({ status: response.status, headers, body });
  });
}

/** `world.services` may be replaced by others that know more films. */
export const test = base.extend<{ world: { services: Services } }>({
  world: [
    async ({ context, allowedFaults }, use) => {
      const world = { services: new Services() };
      allowedFaults.push(
        /^Request to another origin: https:\/\/[\w.-]+\.(wiki(data|pedia|media)|themoviedb|tmdb)\.org\//,
      );
      await routeTo(() => world.services, context);
      await use(world);
    },
    { auto: true },
  ],
});

export const status = (page: Page) => page.getByRole('main').getByRole('status');

/** Takes the place of the sample. */
export async function importMovies(page: Page, movies: object[], version = 1) {
  await page.goto('/import');
  const withIds = movies.map((movie, index) => ({ id: `m${index}`, ...movie }));
  const backup = { format: 'reelbook', version, movies: withIds };
  await importFile(page, 'backup.json', JSON.stringify(backup));
}

export async function lookUp(page: Page) {
  if (!page.url().endsWith('/lookup')) await page.goto('/lookup');
  await button(page, 'Look up details').click();
  await expect(status(page)).toHaveText(/^Looked up/);
}

export async function storedMovies(page: Page) {
  return (await downloadBackup(page)).movies;
}

/** Holds back each request that `isHeld` picks, until the returned function is called. */
export function holdBack(services: Services, isHeld: (text: string) => boolean) {
  const { promise, resolve } = Promise.withResolvers<undefined>();
  services.fault = ({ text }) => (isHeld(text) ? promise : undefined);
  return () => resolve(undefined);
}
