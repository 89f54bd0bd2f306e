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
const APP_MODULE = /^(?!worker-).+-[\w-]{8}\.js$/;
const COMPILE_HINT = '//# allFunctionsCalledOnLoad\n';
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

/**
 * Chromium then compiles a module on another thread while it downloads, and not each function on
 * the main thread at its first call. That halves the start of the app.
 * @param {string} name
 */
async function compileEagerly(name) {
  const code = await readFile(join(SITE, name), 'utf8');
  if (!code.startsWith(COMPILE_HINT)) await writeFile(join(SITE, name), COMPILE_HINT + code);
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
await Promise.all(
  textFiles()
    .filter((name) => APP_MODULE.test(name))
    .map(compileEagerly),
);
listFilesForServiceWorker();

const files = textFiles();
await Promise.all(files.map((name) => compress(join(SITE, name))));

// GitHub Pages has no rewrites, but answers a path that it does not know with this file.
copyFileSync(join(SITE, 'index.html'), join(SITE, '404.html'));
