import { copyPatterns } from '../copy-patterns.js';
import { listPatterns } from '../kit-readme.js';

/**
 * `ng add reelbook`
 * @param {import('../copy-patterns.js').CopyOptions & { patterns: string[] }} options
 * @returns {import('@angular-devkit/schematics').Rule}
 */
export function ngAdd({ patterns, ...options }) {
  if (patterns.length) return copyPatterns(patterns, options);
  return (_tree, { logger }) => {
    logger.info(`Copy a pattern with: ng generate reelbook:pattern <slug>\n\n${listPatterns()}`);
  };
}
