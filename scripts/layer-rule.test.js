import { Linter } from 'eslint';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { resolve } from 'node:path';
import { layers } from './layer-rule.js';

/** What the rule says if the file, named from src/app, held this code. */
function faultsOf(file, code) {
  const config = {
    files: ['**/*.ts'],
    plugins: { own: { rules: { layers } } },
    rules: { 'own/layers': 'error' },
  };
  return new Linter().verify(code, config, resolve('src/app', file)).map(({ message }) => message);
}

for (const [file, specifier, fault] of [
  ['movies/data/new.ts', '@gallery/gallery.routes', /movies\/data may not use gallery/],
  ['ui/new.ts', '@movies/domain/movie', /ui may not use movies\/domain/],
  ['kit/promises/new.ts', '../../platform/clock', /kit may not use platform/],
  ['movies/pages/edit/new.ts', '../detail/movie-page', /Pages do not import each other/],
  ['gallery/frame/new.ts', '@movies/data/library', /never the user's library/],
  ['movies/domain/new.ts', '@angular/core', /must run without Angular/],
  ['movies/formats/new.ts', '@kit/file-input', /must run without Angular/],
  ['kit/promises/new.ts', '@kit/file-reader', /Use a relative path/],
  ['movies/pages/edit/new.ts', '../../../ui/theme', /Use a path alias/],
  ['kit/promises/new.ts', './new.ts', /run in a circle/],
  ['kit/file-input/file-rules.ts', './index', /run in a circle: file-rules.ts → index.ts/],
  ['helpers/new.ts', '@kit/promises', /none of the layers/],
]) {
  test(`${file} may not import ${specifier}`, () => {
    for (const code of [
      `import '${specifier}';`,
      `import('${specifier}');`,
      `export * from '${specifier}';`,
    ]) {
      assert.match(faultsOf(file, code).join(), fault);
    }
  });
}

for (const [file, specifier] of [
  ['movies/pages/edit/new.ts', '../../data/library'],
  ['gallery/frame/new.ts', '@movies/domain/movie'],
  ['kit/promises/new.ts', '../file-reader'],
]) {
  test(`${file} may import ${specifier}`, () => {
    assert.deepEqual(faultsOf(file, `import '${specifier}';`), []);
  });
}
