import { posix } from 'node:path';
import { examplesOf } from './kit-readme.js';

/**
 * @param {string} from
 * @param {string} to
 */
function importPath(from, to) {
  const path = posix.relative(from, to) || '.';
  return /^\.\.?(\/|$)/.test(path) ? path : `./${path}`;
}

/**
 * What the pattern's README asks of the whole app, with imports that fit where it was copied.
 * @param {string} slug
 * @param {{ app: string, kit: string }} destination
 */
export function nextSteps(slug, { app, kit }) {
  const examples = examplesOf(slug);
  const providers = examples.find(({ path }) => path === `src/app/${slug}.config.ts`);
  const styles = examples.find(({ path }) => path === 'src/styles.css');
  const steps = [
    providers
      ? `Add these providers to the app's configuration:\n\n${providers.code.replaceAll("'./kit/", `'${importPath(app, kit)}/`)}`
      : 'It needs no providers.',
    styles &&
      `Add this to the global styles:\n\n${styles.code.replaceAll("'./app/kit/", `'${importPath(posix.dirname(app), kit)}/`)}`,
  ];
  return `\n${slug}: see ${posix.join(kit, slug, 'README.md')}. ${steps.filter(Boolean).join('\n')}`;
}
