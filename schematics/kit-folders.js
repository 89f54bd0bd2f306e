import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, posix } from 'node:path';
import ts from 'typescript';

const KIT = join(import.meta.dirname, '../src/app/kit');

/**
 * @typedef {object} KitFile
 * @property {string} path From the kit's root, with forward slashes.
 * @property {string} text
 */

export const SLUGS = readdirSync(KIT, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);

/** @param {string} path */
export const isTest = (path) => /\.(spec|testing)\.ts$/.test(path);

/** @param {string} path From the kit's root. */
export const readKitFile = (path) => readFileSync(join(KIT, path), 'utf8');

/**
 * @param {string} folder
 * @returns {string[]}
 */
function pathsIn(folder) {
  return readdirSync(join(KIT, folder), { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? pathsIn(`${folder}/${entry.name}`) : `${folder}/${entry.name}`,
  );
}

/** @param {KitFile} file */
function importsOf({ path, text }) {
  if (path.endsWith('.css')) return [...text.matchAll(/^@import '(.+)'/gm)].map(([, name]) => name);
  if (!path.endsWith('.ts')) return [];
  return ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName);
}

/**
 * The named folders and every sibling that their imports reach, with their files.
 * @param {string[]} wanted
 * @param {boolean} withSpecs
 */
export function gatherFolders(wanted, withSpecs) {
  const slugs = new Set(wanted);
  /** @type {KitFile[]} */
  const files = [];
  // A set's loop also visits what is added on the way.
  for (const slug of slugs) {
    for (const path of pathsIn(slug).filter((each) => withSpecs || !isTest(each))) {
      const file = { path, text: readKitFile(path) };
      files.push(file);
      for (const name of importsOf(file).filter((each) => each.startsWith('.'))) {
        slugs.add(posix.join(posix.dirname(path), name).split('/')[0]);
      }
    }
  }
  return { slugs: [...slugs], files };
}

/**
 * The packages that the files import.
 * @param {KitFile[]} files
 */
export function packagesOf(files) {
  const names = files
    .flatMap(importsOf)
    .filter((name) => !name.startsWith('.') && !isBuiltin(name))
    .map((name) => name.split('/', name.startsWith('@') ? 2 : 1).join('/'));
  return [...new Set(names)];
}
