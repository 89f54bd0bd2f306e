import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';

const APP = resolve(import.meta.dirname, '../src/app');
const TOP_DOWN = ['shell', 'pages', 'library', 'formats', 'domain', 'kit'];
const FREE_OF_ANGULAR = ['formats', 'domain'];

function placeOf(path) {
  const [layer, folder] = relative(APP, path).split(sep);
  return { layer, folder, depth: TOP_DOWN.indexOf(layer) };
}

function needsAngular(from, specifier, seen = new Set()) {
  if (!specifier.startsWith('.')) return specifier.startsWith('@angular/');
  const file = `${resolve(dirname(from), specifier)}.ts`;
  if (seen.has(file) || !existsSync(file)) return false;
  seen.add(file);
  const imports = readFileSync(file, 'utf8').matchAll(/ from '([^']+)'/g);
  return [...imports].some(([, next]) => needsAngular(file, next, seen));
}

function faultOf(file, specifier) {
  const source = placeOf(file);
  if (FREE_OF_ANGULAR.includes(source.layer) && needsAngular(file, specifier)) {
    return `${source.layer} must run without Angular.`;
  }
  if (!specifier.startsWith('.') || specifier.includes('/fixtures/')) return null;
  const target = placeOf(resolve(dirname(file), specifier));
  if (target.depth < source.depth)
    return `Imports run downward: ${source.layer} may not use ${target.layer}.`;
  if (source.layer === 'pages' && target.layer === 'pages' && source.folder !== target.folder) {
    return 'Pages do not import each other. Move what they share down a layer.';
  }
  return null;
}

/** An ESLint rule for the layers that docs/architecture.md describes. */
export const layers = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const check = ({ source }) => {
      const message = typeof source?.value === 'string' && faultOf(context.filename, source.value);
      if (message) context.report({ node: source, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};
