import { readKitFile, SLUGS } from './kit-folders.js';

const NAMED_BLOCK = /^```\w+\n(?:\/\/|\/\*) (src\/\S+).*\n([^]*?)^```$/gm;

/** @param {string} slug */
const readmeOf = (slug) => readKitFile(`${slug}/README.md`).replaceAll('\r\n', '\n');

/**
 * The README's code blocks that start with a comment naming their file.
 * @param {string} slug
 */
export function examplesOf(slug) {
  return [...readmeOf(slug).matchAll(NAMED_BLOCK)].map(([, path, code]) => ({ path, code }));
}

/** Every slug beside the first sentence of its README. */
export function listPatterns() {
  const width = Math.max(...SLUGS.map((slug) => slug.length));
  return SLUGS.map((slug) => {
    const [, intro] = readmeOf(slug).split('\n\n');
    return `  ${slug.padEnd(width)}  ${intro.split(/(?<=\.)\s/)[0].replaceAll('`', '')}`;
  }).join('\n');
}
