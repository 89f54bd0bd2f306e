import assert from 'node:assert/strict';
import { globSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import { test } from 'node:test';
import { lexer, walkTokens } from 'marked';
import { PATTERN_PARTS } from '../../src/app/gallery/overlay/pattern-parts.ts';
import { listOldNames } from './old-names.js';
import { readGallery } from './read-gallery.js';
import { markdownFiles } from './write-markdown.js';

const gallery = await readGallery('src/app');
const oldNames = listOldNames(gallery.patterns);

for (const { card, guide, reference, files } of gallery.patterns) {
  test(`${card.slug} has every part of its page`, () => {
    const sentences = guide.problem.replace(/`[^`]*`/g, 'code').match(/[.?!](?= [A-Z`c]|$)/g);
    assert.equal(sentences.length, 2, guide.problem);
    assert.ok(reference.usage.some(({ kind, text }) => kind === 'code' && /^import /m.test(text)));
    assert.ok(reference.api.length && guide.whenNot && guide.articles.length);
    assert.ok(guide.thenAndNow.some((change) => change.oldNames?.length));
  });

  test(`${card.slug} shows every file of its folder that holds code`, () => {
    const left = globSync(`kit/${card.slug}/**/*.*`, { cwd: 'src/app' })
      .map((path) => path.replaceAll(sep, '/'))
      .filter((path) => !(path in files))
      .filter((path) =>
        /\b(class|function|const|interface) \w/.test(readFileSync(`src/app/${path}`, 'utf8')),
      );
    assert.deepEqual(left, []);
  });
}

test('each old name has an address of its own', () => {
  assert.equal(new Set(oldNames.map(({ anchor }) => anchor)).size, oldNames.length);
});

test('“Show patterns” outlines exactly the patterns that say the library uses them', () => {
  const used = gallery.patterns.filter(({ guide }) => guide.usedIn).map(({ card }) => card.slug);
  assert.deepEqual(new Set(PATTERN_PARTS.flatMap(({ uses }) => Object.keys(uses))), new Set(used));
});

test('every relative link in the Markdown leads to a page or to its Markdown', () => {
  const files = new Map(markdownFiles(gallery, oldNames));
  const targets = [];
  for (const [name, text] of files) {
    walkTokens(lexer(text), ({ type, href }) => {
      if (type === 'link' && !/^https?:/.test(href)) targets.push(posix.join(name, '..', href));
    });
  }
  assert.ok(targets.length > gallery.patterns.length);
  assert.deepEqual(
    targets.filter((path) => !files.has(path) && !files.has(`${path}.md`)),
    [],
  );
});
