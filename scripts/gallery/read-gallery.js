import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { readApis } from './read-api.js';
import { readReadme, toBlocks } from './read-readme.js';
import { readSources } from './read-sources.js';

/** @import * as Words from '../../src/app/gallery/frame/pattern' */
/** @import { Reference, SourceFiles } from '../../src/app/gallery/reference/reference' */
/** @import { Readme } from './read-readme.js' */
/**
 * @typedef {object} Pattern
 * @property {Words.PatternCard} card
 * @property {Words.PatternGuide} guide
 * @property {Readme} readme
 * @property {Reference} reference
 * @property {SourceFiles} files
 */
/** @typedef {{ words: typeof Words, patterns: Pattern[] }} Gallery */

/**
 * Runs one of the app's files of plain data, so that the pages and what is made here agree.
 * @param {string} file
 */
async function importTypeScript(file) {
  const { outputFiles } = await build({
    entryPoints: [file],
    bundle: true,
    format: 'esm',
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

/**
 * Every pattern, in the order of the tour.
 * @param {string} app The path of src/app.
 * @returns {Promise<Gallery>}
 */
export async function readGallery(app) {
  /** @type {{ TOUR: Words.PatternCard[] }} */
  const { TOUR } = await importTypeScript(join(app, 'gallery/catalog/tour.ts'));
  const apis = readApis(TOUR.map(({ slug }) => join(app, 'kit', slug, 'index.ts')));

  const patterns = TOUR.map(async (card, place) => {
    const { GUIDE } = await importTypeScript(join(app, 'gallery/patterns', card.slug, 'guide.ts'));
    const name = `kit/${card.slug}/README.md`;
    const readme = readReadme(readFileSync(join(app, name), 'utf8'), name);
    const { list, files } = readSources(app, card.slug, GUIDE.alsoShows);
    const reference = {
      intro: toBlocks(readme.intro),
      usage: toBlocks(readme.usage),
      limits: toBlocks(readme.limits),
      needs: toBlocks(readme.needs),
      api: apis[place],
      sources: list,
    };
    return { card, guide: GUIDE, readme, reference, files };
  });
  return {
    words: await importTypeScript(join(app, 'gallery/frame/pattern.ts')),
    patterns: await Promise.all(patterns),
  };
}
