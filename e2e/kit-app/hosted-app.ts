import { test as base, expect } from '@playwright/test';
import { serve } from './app-server';
import { buildReadmeApp } from './readme-app';

interface Fixtures {
  /** Errors and warnings of the page and the server. A test takes out those that it expects. */
  complaints: string[];
  /** Opens an address, waits until it is hydrated, and gives the HTML that the server sent. */
  open: (path: string) => Promise<string>;
}

export interface AppOptions {
  zoneless: boolean;
}

export const test = base.extend<
  Fixtures,
  AppOptions & { server: Awaited<ReturnType<typeof serve>> }
>({
  zoneless: [true, { scope: 'worker', option: true }],

  server: [
    async ({ zoneless }, use, { workerIndex }) => {
      const server = await serve(await buildReadmeApp(`readmes-${workerIndex}`, zoneless));
      await use(server);
      server.stop();
    },
    { scope: 'worker', timeout: 600_000 },
  ],

  complaints: async ({ page, server: { complaints } }, use) => {
    page.on('pageerror', (error) => complaints.push(String(error)));
    page.on('console', (message) => {
      if (['error', 'warning'].includes(message.type())) complaints.push(message.text());
    });
    await use(complaints);
    expect(complaints.splice(0)).toEqual([]);
  },

  open: async ({ page, server, zoneless, complaints }, use) => {
    await use(async (path) => {
      const [report, response] = await Promise.all([
        page.waitForEvent('console', (message) => message.text().startsWith('Angular hydrated')),
        page.goto(server.origin + path),
      ]);
      expect(report.text(), complaints.join('\n')).toContain(', 0 component(s) were skipped');
      expect(await page.evaluate(() => 'Zone' in window)).toBe(!zoneless);
      return response!.text();
    });
  },
});
