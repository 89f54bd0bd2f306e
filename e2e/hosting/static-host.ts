import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, globSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { AddressInfo } from 'node:net';
import { join, relative } from 'node:path';
import sirv from 'sirv';
import { test as base } from '../support/test';

export const BASE = '/reelbook/';

/** Serves a copy of the build as GitHub Pages would: under a sub-path, and with no rewrites. */
class StaticHost {
  private readonly files;
  private readonly server = createServer((request, response) => {
    if (!request.url?.startsWith(BASE)) {
      this.strays.push(request.url);
      return response.writeHead(404).end();
    }
    request.url = request.url.slice(BASE.length - 1);
    return this.files(request, response, () =>
      response
        .writeHead(404, { 'content-type': 'text/html' })
        .end(readFileSync(join(this.folder, '404.html'))),
    );
  });

  /** Requests that missed the sub-path. */
  readonly strays: unknown[] = [];
  origin = '';

  constructor(private readonly folder: string) {
    cpSync('dist', folder, { recursive: true, filter: (name) => !/\.(br|gz)$/.test(name) });
    this.files = sirv(folder, { dev: true });
    // The base, prerendered links and the worker's list of files are all that `--base-href` changes.
    this.publish((html) => html.replaceAll(' href="/', ` href="${BASE}`));
  }

  /** Puts out a version of the app with other pages. */
  publish(change: (html: string) => string) {
    for (const name of globSync('**/*.html', { cwd: this.folder })) {
      const file = join(this.folder, name);
      writeFileSync(file, change(readFileSync(file, 'utf8')));
    }
    const generator = 'node_modules/@angular/service-worker/ngsw-config.js';
    execFileSync(process.execPath, [
      generator,
      relative('.', this.folder),
      'ngsw-config.json',
      BASE,
    ]);
  }

  async start() {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.origin = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  stop() {
    this.server.close();
    this.server.closeAllConnections();
  }
}

export const test = base.extend<{ host: StaticHost }>({
  // Playwright reads a fixture's needs from this pattern, so it has to be there.
  // eslint-disable-next-line no-empty-pattern
  host: async ({}, use, testInfo) => {
    const host = new StaticHost(testInfo.outputPath('site'));
    await host.start();
    await use(host);
    host.stop();
  },
  baseURL: ({ host }, use) => use(host.origin),
});
