import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, sep } from 'node:path';

/** @import { SourceFiles, SourceList } from '../../src/app/gallery/reference/reference' */

const TEST = /\.(spec|testing)\.ts$/;
const PAGE_ITSELF = /\/(card|guide|[\w-]+-page)\.ts$/;
const RE_EXPORTS = /^(\s*(\/\/.*|\/\*[^]*?\*\/|export [^;]+ from '[^']+';))+\s*$/;

/**
 * @param {string} app
 * @param {string} folder
 */
function filesIn(app, folder) {
  return readdirSync(join(app, folder), { recursive: true, encoding: 'utf8' })
    .map((name) => `${folder}/${name.replaceAll(sep, '/')}`)
    .filter((path) => !basename(path).startsWith('.') && statSync(join(app, path)).isFile())
    .sort();
}

/**
 * Every file of a pattern's folder and of its demo, but for those that only keep an old path working.
 * @param {string} app The path of src/app.
 * @param {string} slug
 * @param {readonly string[]} others
 * @returns {{ list: SourceList, files: SourceFiles }}
 */
export function readSources(app, slug, others = []) {
  /** @param {string} path */
  const read = (path) => readFileSync(join(app, path), 'utf8');
  const kit = filesIn(app, `kit/${slug}`).filter((path) => !path.endsWith('/README.md'));
  const code = kit.filter((path) => !RE_EXPORTS.test(read(path)));
  const pattern = [
    ...code.filter((path) => path.endsWith('.ts')),
    ...code.filter((path) => !path.endsWith('.ts')),
    ...kit.filter((path) => path.endsWith('/index.ts') && !code.includes(path)),
    `kit/${slug}/README.md`,
  ];
  const demo = [
    ...filesIn(app, `gallery/patterns/${slug}`).filter((path) => !PAGE_ITSELF.test(path)),
    ...others,
  ];
  const all = [...pattern, ...demo];
  const paths = {
    pattern: pattern.filter((path) => !TEST.test(path)),
    demo: demo.filter((path) => !TEST.test(path)),
    spec: all.filter((path) => TEST.test(path)),
  };
  return {
    list: { paths, first: { [paths.pattern[0]]: read(paths.pattern[0]) } },
    files: Object.fromEntries(all.map((path) => [path, read(path)])),
  };
}
