// Proves that kit lifts out: it compiles alone, and each README names the siblings its folder needs.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ts from 'typescript';

const ROOT = resolve(import.meta.dirname, '..');
const KIT = resolve(process.argv[2] ?? join(ROOT, 'src/app/kit'));

// What `ng new` gives, so that kit leans on none of this project's settings.
const TSCONFIG = {
  compilerOptions: {
    strict: true,
    noImplicitOverride: true,
    noPropertyAccessFromIndexSignature: true,
    noImplicitReturns: true,
    skipLibCheck: true,
    isolatedModules: true,
    experimentalDecorators: true,
    target: 'ES2022',
    module: 'preserve',
    types: [],
    noEmit: true,
  },
  angularCompilerOptions: { strictTemplates: true },
  include: ['kit/**/*.ts'],
};

const isTest = (file) => /\.(spec|testing)\.ts$/.test(file);

function siblingsOf(folder) {
  const files = fs.readdirSync(join(KIT, folder), { recursive: true });
  const reached = files
    .filter((file) => file.endsWith('.ts') && !isTest(file))
    .map((file) => join(KIT, folder, file))
    .flatMap((file) =>
      ts
        .preProcessFile(fs.readFileSync(file, 'utf8'))
        .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
        .map(({ fileName }) => relative(KIT, resolve(dirname(file), fileName)).split(sep)[0]),
    );
  // An import that leaves kit is the compiler's to report.
  return [...new Set(reached)].filter((name) => name !== folder && name !== '..');
}

function readmeFaults(folder) {
  const path = join(KIT, folder, 'README.md');
  if (!fs.existsSync(path)) return [`kit/${folder} has no README.md.`];
  const readme = fs.readFileSync(path, 'utf8');
  return siblingsOf(folder)
    .filter((sibling) => !new RegExp(`[\`/[]${sibling}[\`/\\]]`).test(readme))
    .map((sibling) => `kit/${folder} needs \`${sibling}\`, but its README does not name it.`);
}

function compilesAlone() {
  const place = fs.mkdtempSync(join(tmpdir(), 'kit-'));
  try {
    fs.cpSync(KIT, join(place, 'kit'), { recursive: true, filter: (file) => !isTest(file) });
    fs.symlinkSync(join(ROOT, 'node_modules'), join(place, 'node_modules'), 'junction');
    fs.writeFileSync(join(place, 'tsconfig.json'), JSON.stringify(TSCONFIG));
    const compiler = join(ROOT, 'node_modules/@angular/compiler-cli');
    const { bin } = JSON.parse(fs.readFileSync(join(compiler, 'package.json'), 'utf8'));
    const options = { cwd: place, stdio: 'inherit' };
    return spawnSync(process.execPath, [join(compiler, bin.ngc), '-p', '.'], options).status === 0;
  } finally {
    fs.rmSync(place, { recursive: true });
  }
}

const folders = fs.readdirSync(KIT).filter((name) => fs.statSync(join(KIT, name)).isDirectory());
const faults = folders.flatMap(readmeFaults);
if (!compilesAlone()) faults.push('kit does not compile on its own.');

if (faults.length) {
  console.error(faults.join('\n'));
  process.exitCode = 1;
} else {
  console.log(`All ${folders.length} folders of kit compile on their own.`);
}
