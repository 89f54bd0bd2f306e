import { expect, test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { SLUGS } from '../../schematics/kit-folders.js';
import { NewApp } from './new-app';

let app: NewApp;
test.beforeEach(async () => {
  app = await NewApp.create(`app-${test.info().line}`);
});

test('copies a folder with its siblings, leaves the specs out, and prints the providers', () => {
  // No folder needs another today, so the installed copy is given a file that does.
  app.write(
    'node_modules/reelbook/src/app/kit/policies/roles.ts',
    "export * from '../dynamic-routes';",
  );
  const { status, output } = app.generate('policies');
  expect(status, output).toBe(0);
  expect(app.list('src/app/kit')).toEqual(['dynamic-routes', 'policies']);
  expect(app.read('src/app/kit/policies/index.ts')).toBe(
    readFileSync('src/app/kit/policies/index.ts', 'utf8'),
  );
  expect(app.list('src/app/kit/policies').join()).not.toMatch(/spec|testing/);
  expect(output).toMatch(/Add these providers[^]*from '\.\/kit\/policies'/);
});

test('copies to --path, with the specs when asked', () => {
  const { output } = app.generate('resolvers', '--path', 'src/shared/', '--specs');
  expect(app.list('src/shared/resolvers')).toContain('resolvers.spec.ts');
  expect(output).toContain("from '../shared/resolvers'");
  expect(app.generate('resolvers', '--path', '../elsewhere')).toMatchObject({
    status: 1,
    output: expect.stringContaining('inside the workspace'),
  });
});

test("adds missing packages with their types, and leaves the app's own versions alone", () => {
  const before = JSON.parse(app.read('package.json'));
  app.generate('multi-filter');
  const after = JSON.parse(app.read('package.json'));
  expect(after).toMatchObject(before);
  expect(after.dependencies['lodash-es']).toMatch(/^\^4\./);
  expect(after.devDependencies['@types/lodash-es']).toMatch(/^\^4\./);
  expect(after.dependencies).not.toHaveProperty('idb');
});

test('overwrites an edited file only with --force', () => {
  const file = 'src/app/kit/promises/index.ts';
  app.generate('promises');
  const original = app.read(file);
  app.write(file, original.replaceAll('\n', '\r\n'));
  expect(app.generate('promises').output).not.toContain('Kept');

  app.write(file, `${original}// mine\n`);
  expect(app.generate('promises').output).toContain(`Kept ${file}`);
  expect(app.read(file)).toContain('// mine');
  app.generate('promises', '--force');
  expect(app.read(file)).toBe(original);
});

test('lists the sixteen for an unknown slug, and in ng add', () => {
  const unknown = app.generate('../../bin');
  const added = app.ng('add', 'reelbook', '--interactive=false');
  expect([unknown.status, added.status], added.output).toEqual([1, 0]);
  expect(SLUGS).toHaveLength(16);
  for (const slug of SLUGS) {
    expect(unknown.output).toContain(`  ${slug} `);
    expect(added.output).toContain(`  ${slug} `);
  }
  const { properties } = JSON.parse(
    app.read('node_modules/reelbook/schematics/ng-add/schema.json'),
  );
  expect(properties.patterns['x-prompt'].items).toEqual(SLUGS);
  expect(app.list('src/app')).not.toContain('kit');
});
