// Writes what the gallery shows of kit, from its READMEs, types and comments. None of it is committed.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { listOldNames } from './gallery/old-names.js';
import { readGallery } from './gallery/read-gallery.js';
import { listSearchEntries } from './gallery/search-entries.js';
import { markdownFiles } from './gallery/write-markdown.js';

const APP = resolve(import.meta.dirname, '../src/app');
const OUTPUT = join(APP, 'gallery/generated');

/**
 * @param {string} name
 * @param {string} text
 */
function write(name, text) {
  mkdirSync(dirname(join(OUTPUT, name)), { recursive: true });
  writeFileSync(join(OUTPUT, name), text);
}

const gallery = await readGallery(APP);
const oldNames = listOldNames(gallery.patterns);

for (const name of readdirSync(OUTPUT)) {
  if (name !== '.gitignore') rmSync(join(OUTPUT, name), { recursive: true });
}
for (const { card, reference, files } of gallery.patterns) {
  write(`${card.slug}.reference.json`, JSON.stringify(reference));
  write(`${card.slug}.sources.json`, JSON.stringify(files));
}
write('old-names.json', JSON.stringify(oldNames));
write('search.json', JSON.stringify(listSearchEntries(gallery, oldNames)));
for (const [name, text] of markdownFiles(gallery, oldNames)) write(join('site', name), text);
