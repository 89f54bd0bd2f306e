// Runs in Stryker's sandbox, and makes a page of specs for each folder of the kit. The mutants are
// all in the code behind switches, so this one build serves them all.
import { performCompilation, readConfiguration, formatDiagnostics } from '@angular/compiler-cli';
import { build } from 'esbuild';
import * as fs from 'node:fs';
import { basename, join, resolve } from 'node:path';

const ROOT = resolve(import.meta.dirname, '../..');
const KIT = 'src/app/kit';
const JASMINE = 'node_modules/jasmine-core/lib/jasmine-core';
const SCRIPTS = [
  `${JASMINE}/jasmine.js`,
  `${JASMINE}/jasmine-html.js`,
  `${JASMINE}/boot0.js`,
  'scripts/mutation/in-page.js',
  'scripts/karma/console-guard.js',
];
const TEST_BED = `
import '@angular/compiler';
import { TestBed } from '@angular/core/testing';
import { BrowserTestingModule, platformBrowserTesting } from '@angular/platform-browser/testing';
TestBed.initTestEnvironment(BrowserTestingModule, platformBrowserTesting(), {
  errorOnUnknownElements: true,
  errorOnUnknownProperties: true,
});`;

/** @param {string[]} folders */
function compile(folders) {
  const tsconfig = {
    extends: join(ROOT, 'tsconfig.json'),
    compilerOptions: { types: [], noCheck: true, rootDir: KIT, outDir: 'compiled' },
    angularCompilerOptions: { strictTemplates: false, extendedDiagnostics: null },
    include: folders.map((folder) => `${KIT}/${folder}`),
  };
  fs.writeFileSync('tsconfig.json', JSON.stringify(tsconfig));
  // Switches spoil the types, so only what stops the output counts as an error.
  const { diagnostics } = performCompilation({
    ...readConfiguration('tsconfig.json'),
    gatherDiagnostics: (program) => program.getNgStructuralDiagnostics(),
  });
  if (diagnostics.length) throw new Error(formatDiagnostics(diagnostics));
}

/** @param {string} folder */
function writePage(folder) {
  const files = fs.globSync(['**/*.spec.js'], { cwd: `compiled/${folder}` }).sort();
  const imports = ['test-bed.js', ...files.map((file) => `${folder}/${file}`)];
  const entry = imports.map((file) => `import ${JSON.stringify(`./${file}`)};`);
  for (const sheet of fs.globSync(`${KIT}/${folder}/*.css`)) {
    entry.push(`import ${JSON.stringify(resolve(sheet))};`);
  }
  fs.writeFileSync(`compiled/${folder}.js`, entry.join('\n'));
  const tags = [...SCRIPTS.map((file) => basename(file)), `${folder}.js`].map(
    (file) => `<script src="/${file}"></script>`,
  );
  fs.writeFileSync(`pages/${folder}.css`, '');
  fs.writeFileSync(
    `pages/${folder}.html`,
    `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="/${folder}.css"><body>${tags.join('')}`,
  );
}

const folders = fs.globSync(process.argv[2], { cwd: KIT });
fs.symlinkSync(join(ROOT, 'node_modules'), 'node_modules', 'junction');
compile(folders);
fs.mkdirSync('pages');
for (const file of SCRIPTS) fs.copyFileSync(join(ROOT, file), `pages/${basename(file)}`);
fs.writeFileSync('compiled/test-bed.js', TEST_BED);
folders.forEach(writePage);
await build({
  entryPoints: folders.map((folder) => `compiled/${folder}.js`),
  outdir: 'pages',
  bundle: true,
  minifyWhitespace: true,
  logLevel: 'error',
});
