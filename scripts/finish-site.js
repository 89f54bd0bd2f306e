// Checks the prerendered pages, and adds what hosts need: a page for deep links, and compressed copies.
import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, globSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, gzip } from 'node:zlib';
import { startAfterPaint } from './gallery/start-after-paint.js';
import { preloadHome } from './preload-home.js';

const SITE = 'dist';
const TEXT = /\.(html|js|css|json|svg|webmanifest|md|txt)$/;
const PRERENDER_ERROR = /<meta name="prerender-error" content="([^"]*)"/;

/**
 * When it prerenders, Angular keeps index.html for a rendered home page, and gives the empty shell
 * another name. Ours is the shell: hosts answer every other route with it, as does the service worker.
 */
function restoreIndex() {
  renameSync(join(SITE, 'index.csr.html'), join(SITE, 'index.html'));
}

/** The service worker refuses a file whose hash is not the one in its list. */
function listFilesForServiceWorker() {
  const base = /<base href="([^"]*)"/.exec(readFileSync(join(SITE, 'index.html'), 'utf8'))?.[1];
  const generator = 'node_modules/@angular/service-worker/ngsw-config.js';
  execFileSync(process.execPath, [generator, SITE, 'ngsw-config.json', base ?? '/']);
}

/** @param {string} file */
async function compress(file) {
  const bytes = await readFile(file);
  await writeFile(`${file}.br`, await promisify(brotliCompress)(bytes));
  await writeFile(`${file}.gz`, await promisify(gzip)(bytes, { level: 9 }));
}

const textFiles = () =>
  readdirSync(SITE, { recursive: true, encoding: 'utf8' }).filter((name) => TEXT.test(name));

for (const name of textFiles().filter((name) => name.endsWith('.html'))) {
  const error = PRERENDER_ERROR.exec(readFileSync(join(SITE, name), 'utf8'))?.[1];
  if (error === undefined) continue;
  console.error(`Prerendering ${name} failed: ${error}`);
  process.exitCode = 1;
}
if (existsSync(join(SITE, 'index.csr.html'))) {
  restoreIndex();
  for (const file of globSync(`${SITE}/patterns/**/index.html`)) {
    await writeFile(file, startAfterPaint(await readFile(file, 'utf8')));
  }
}
await preloadHome(SITE);
listFilesForServiceWorker();

const files = textFiles();
await Promise.all(files.map((name) => compress(join(SITE, name))));

// GitHub Pages has no rewrites, but answers a path that it does not know with this file.
copyFileSync(join(SITE, 'index.html'), join(SITE, '404.html'));
