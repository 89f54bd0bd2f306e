import { basename, relative, resolve, sep } from 'node:path';
import { chainTo, resolveImport } from './imports.js';

const APP = resolve(import.meta.dirname, '../src/app');
const TOP_DOWN = [
  'shell',
  'gallery',
  'movies/pages',
  'movies/widgets',
  'movies/view-state',
  'movies/data',
  'movies/formats',
  'movies/domain',
  'profiles',
  'ui',
  'platform',
  'kit',
];
const FREE_OF_ANGULAR = ['movies/formats', 'movies/domain'];
const SIBLINGS = /^(movies\/pages|gallery\/patterns)\/([^/]+)\//;
const OPEN_TO_GALLERY = /^movies\/(domain\/|widgets\/|data\/(sample-movies|movie-type)\.)/;
const USERS_LIBRARY = resolve(APP, 'movies/data/library.ts');

/** @param {string} file */
function placeOf(file) {
  const path = relative(APP, file).replaceAll(sep, '/');
  const depth = TOP_DOWN.findIndex((layer) => path.startsWith(`${layer}/`));
  return { path, depth, layer: TOP_DOWN[depth] };
}

/**
 * @param {string} file
 * @param {string} target
 */
function directionFault(file, target) {
  const [from, to] = [placeOf(file), placeOf(target)];
  // Data, not code.
  if (/\/(fixtures|public)\//.test(to.path) && !to.layer) return null;
  if (to.depth < from.depth) {
    return `Imports run downward: ${from.layer} may not use ${to.layer ?? to.path}.`;
  }
  const [own, other] = [SIBLINGS.exec(from.path), SIBLINGS.exec(to.path)];
  if (own && other && own[1] === other[1] && own[2] !== other[2]) {
    return 'Pages do not import each other. Move what they share down a layer.';
  }
  if (from.layer !== 'gallery' || !to.path.startsWith('movies/')) return null;
  return OPEN_TO_GALLERY.test(to.path) && !chainTo(target, (next) => next === USERS_LIBRARY)
    ? null
    : "The gallery may use the movies' domain, widgets and sample, but never the user's library.";
}

/**
 * @param {string} file
 * @param {string} specifier
 */
function faultOf(file, specifier) {
  const { layer, path } = placeOf(file);
  const target = resolveImport(file, specifier);
  if (!layer && !path.startsWith('..')) return 'This file is in none of the layers.';
  if (
    FREE_OF_ANGULAR.includes(layer) &&
    chainTo(target ?? specifier, (next) => next.startsWith('@angular/'))
  ) {
    return `${layer} must run without Angular.`;
  }
  if (!target) return null;
  if (layer === 'kit' && !specifier.startsWith('.')) {
    return 'Use a relative path: an alias would not survive a copy of this folder.';
  }
  if (layer !== 'kit' && specifier.startsWith('../../../') && placeOf(target).layer) {
    return 'Use a path alias where an import would climb more than two folders.';
  }
  const circle = chainTo(target, (next) => next === file);
  return (
    directionFault(file, target) ??
    (circle &&
      `Imports run in a circle: ${[file, ...circle].map((each) => basename(each)).join(' → ')}.`)
  );
}

/**
 * An ESLint rule for the layers that docs/architecture.md describes.
 * @type {import('eslint').Rule.RuleModule}
 */
export const layers = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    /** @param {{ source?: import('estree').Node | null }} node */
    const check = ({ source }) => {
      if (source?.type !== 'Literal') return;
      const message = faultOf(context.filename, String(source.value));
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
