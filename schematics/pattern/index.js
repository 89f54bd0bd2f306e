import { copyPatterns } from '../copy-patterns.js';

/**
 * `ng generate reelbook:pattern <slug>`
 * @param {import('../copy-patterns.js').CopyOptions & { slug?: string }} options
 */
export function pattern({ slug = '', ...options }) {
  return copyPatterns([slug], options);
}
