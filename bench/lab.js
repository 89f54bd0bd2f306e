import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { build } from 'esbuild';
import { serveSite } from '../bin/serve-site.js';
import { ensureChrome, QUIET_FLAGS } from '../scripts/chrome.js';
import { installStopwatch } from './stopwatch.js';

const PAGES = ['add-details', 'ag-grid', 'angularjs', 'engine', 'papa'];

/** Serves the production build and the peers' pages from one origin, so that they share a database. */
function serve(folder) {
  const app = serveSite(join(import.meta.dirname, '../dist'));
  return createServer((request, response) => {
    const [, name, isScript] = /^\/peers\/([\w-]+)(\.js)?/.exec(request.url) ?? [];
    if (!PAGES.includes(name)) return app(request, response);
    response.writeHead(200, {
      'Content-Type': `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`,
      'Cache-Control': 'max-age=86400',
      // An isolated page has a finer clock, which queries under a millisecond need.
      ...(name === 'engine' && {
        'Cross-Origin-Opener-Policy': 'same-origin',
        'Cross-Origin-Embedder-Policy': 'require-corp',
      }),
    });
    response.end(
      isScript
        ? readFileSync(join(folder, `${name}.js`))
        : `<!doctype html><script type="module" src="${name}.js"></script>`,
    );
  });
}

export async function openLab() {
  const folder = mkdtempSync(join(tmpdir(), 'reelbook-bench-'));
  await build({
    entryPoints: [...PAGES, 'rules'].map((name) => join(import.meta.dirname, `pages/${name}.js`)),
    outdir: folder,
    bundle: true,
    minify: true,
    format: 'esm',
  });
  const server = serve(folder);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const baseURL = `http://127.0.0.1:${server.address().port}`;

  return {
    folder,
    baseURL,
    rules: await import(pathToFileURL(join(folder, 'rules.js'))),

    /** A new profile on disk: an incognito one would keep IndexedDB in memory. */
    async launch(args = []) {
      const context = await chromium.launchPersistentContext(
        mkdtempSync(join(folder, 'profile-')),
        {
          executablePath: ensureChrome(),
          args: [...QUIET_FLAGS, ...args],
          chromiumSandbox: process.getuid?.() !== 0,
          viewport: { width: 1440, height: 900 },
          serviceWorkers: 'block',
          baseURL,
        },
      );
      context.setDefaultTimeout(120_000);
      await context.addInitScript(installStopwatch);
      return context;
    },

    close() {
      server.close();
      rmSync(folder, { recursive: true, maxRetries: 3 });
    },
  };
}

/** Runs `work` in a tab of its own, so that no subject inherits another's heap. */
export async function inNewTab(context, work) {
  const page = await context.newPage();
  try {
    return await work(page);
  } finally {
    await page.close();
  }
}
