// Adds to Angular's build what hosts need: a page for deep links, and compressed copies.
import { copyFileSync, readdirSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, gzip } from 'node:zlib';

const SITE = 'dist';
const TEXT = /\.(html|js|css|json|svg|webmanifest)$/;

async function compress(file) {
  const bytes = await readFile(file);
  await writeFile(`${file}.br`, await promisify(brotliCompress)(bytes));
  await writeFile(`${file}.gz`, await promisify(gzip)(bytes, { level: 9 }));
}

const files = readdirSync(SITE, { recursive: true }).filter((name) => TEXT.test(name));
await Promise.all(files.map((name) => compress(join(SITE, name))));

// GitHub Pages has no rewrites, but answers a path that it does not know with this file.
copyFileSync(join(SITE, 'index.html'), join(SITE, '404.html'));
