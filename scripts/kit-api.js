// Compares what the kit exports with the approved snapshots. `--approve` rewrites them.
import { formatDiagnostics, performCompilation, readConfiguration } from '@angular/compiler-cli';
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { format } from 'prettier';
import { isTest, SLUGS } from '../schematics/kit-folders.js';

const ROOT = resolve(import.meta.dirname, '..');
const KIT = join(ROOT, 'src/app/kit');
const APPROVED = join(ROOT, 'fixtures/kit-api');
const OUT = join(ROOT, 'out-tsc/kit-api');
const NOT_PUBLIC =
  /^(import .*|export \{\};|\s*(private|protected) (?!constructor).*;|\s*static ɵ(fac|prov):.*)\n/gm;

/** @param {string} folder */
const filesIn = (folder) =>
  fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll(sep, '/'))
    .sort();

// Angular's compiler, since its declarations also hold selectors, inputs and outputs.
function writeDeclarations() {
  const { options } = readConfiguration(join(ROOT, 'tsconfig.app.json'), {
    declaration: true,
    removeComments: true,
    rootDir: KIT,
    outDir: join(OUT, 'declarations'),
  });
  const rootNames = filesIn(KIT)
    .filter((path) => path.endsWith('.ts') && !isTest(path))
    .map((path) => join(KIT, path));
  const { diagnostics } = performCompilation({ rootNames, options });
  if (diagnostics.length) throw new Error(formatDiagnostics(diagnostics));
}

/** @param {string} slug Every file counts, since people also import past the index. */
function snapshotOf(slug) {
  const folder = join(OUT, 'declarations', slug);
  const text = filesIn(folder)
    .filter((path) => path.endsWith('.d.ts'))
    .map((path) => {
      const declarations = fs.readFileSync(join(folder, path), 'utf8').replaceAll('\r\n', '\n');
      return `// ${path.replace('.d.ts', '.ts')}\n${declarations.replace(NOT_PUBLIC, '')}`;
    });
  return format(text.join('\n'), { parser: 'typescript', printWidth: 140, singleQuote: true });
}

fs.rmSync(OUT, { recursive: true, force: true });
writeDeclarations();

const isApproving = process.argv.includes('--approve');
const current = isApproving ? APPROVED : join(OUT, 'current');
fs.rmSync(current, { recursive: true, force: true });
fs.mkdirSync(current, { recursive: true });
for (const slug of SLUGS) fs.writeFileSync(join(current, `${slug}.txt`), await snapshotOf(slug));

/** @param {string} folder */
const contentsOf = (folder) =>
  JSON.stringify(
    filesIn(folder).map((name) => [
      name,
      fs.readFileSync(join(folder, name), 'utf8').split(/\r?\n/),
    ]),
  );

if (contentsOf(current) !== contentsOf(APPROVED)) {
  spawnSync('git', ['--no-pager', 'diff', '--no-index', APPROVED, current], { stdio: 'inherit' });
  console.error(
    "The kit's public face has changed. If all that was released still works, run: npm run api:approve",
  );
  process.exitCode = 1;
}
