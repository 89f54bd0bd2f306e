import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';

const ROOT = resolve(import.meta.dirname, '..');
const ALIASES = Object.entries(
  JSON.parse(readFileSync(join(ROOT, 'tsconfig.json'), 'utf8')).compilerOptions.paths,
).map(([name, [folder]]) => [name.slice(0, -1), resolve(ROOT, folder.slice(0, -1))]);

/**
 * The path that an import names, or null for a package.
 * @param {string} file
 * @param {string} specifier
 */
export function resolveImport(file, specifier) {
  const [name, folder] = ALIASES.find(([name]) => specifier.startsWith(name)) ?? [];
  if (!name && !specifier.startsWith('.')) return null;
  const path = name
    ? join(folder, specifier.slice(name.length))
    : resolve(dirname(file), specifier);
  return [`${path}.ts`, join(path, 'index.ts')].find(existsSync) ?? path;
}

/** @type {Map<string, { changed: number, imports: string[] }>} */
const known = new Map();

/**
 * The files and packages that a file imports: lazily, as types, or plainly.
 * @param {string} file
 * @returns {string[]}
 */
export function importsOf(file) {
  const changed = file.endsWith('.ts') && statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (!changed) return [];
  const entry = known.get(file);
  if (entry?.changed === changed) return entry.imports;
  const imports = ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.map(({ fileName }) => resolveImport(file, fileName) ?? fileName);
  known.set(file, { changed, imports });
  return imports;
}

/**
 * A chain of imports from `start` to a file or package that `isGoal` accepts, or null.
 * @param {string} start
 * @param {(target: string) => boolean} isGoal
 * @returns {string[] | null}
 */
export function chainTo(start, isGoal, seen = new Set()) {
  if (isGoal(start)) return [start];
  if (seen.has(start)) return null;
  seen.add(start);
  for (const next of importsOf(start)) {
    const chain = chainTo(next, isGoal, seen);
    if (chain) return [start, ...chain];
  }
  return null;
}
