import { SchematicsException } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { addPackages } from './add-packages.js';
import { findDestination } from './destination.js';
import { gatherFolders, SLUGS } from './kit-folders.js';
import { listPatterns } from './kit-readme.js';
import { nextSteps } from './next-steps.js';

/** @typedef {{ project?: string, path?: string, specs?: boolean, skipInstall?: boolean }} CopyOptions */

// The CLI keeps --force to itself, and does not pass it to a schematic.
const isForced = () => process.argv.some((word) => /^(--force(=true)?|-f)$/.test(word));

/** @param {string} text Git may have changed the line ends, which is no edit. */
const withPlainLineEnds = (text) => text.replaceAll('\r\n', '\n');

/**
 * Copies the patterns with their siblings and packages, and says what is left to do.
 * @param {string[]} wanted
 * @param {CopyOptions} options
 * @returns {import('@angular-devkit/schematics').Rule}
 */
export function copyPatterns(wanted, options) {
  return async (tree, { logger }) => {
    const unknown = wanted.find((slug) => !SLUGS.includes(slug));
    if (unknown !== undefined) {
      const fault = unknown ? `There is no pattern "${unknown}".` : 'Name a pattern.';
      throw new SchematicsException(`${fault} These are the patterns:\n\n${listPatterns()}`);
    }
    const destination = await findDestination(tree, options);
    const { slugs, files } = gatherFolders(wanted, options.specs ?? false);

    for (const { path, text } of files) {
      const target = posix.join(destination.kit, path);
      if (!tree.exists(target)) tree.create(target, text);
      else if (withPlainLineEnds(tree.readText(target)) === withPlainLineEnds(text)) continue;
      else if (isForced()) tree.overwrite(target, text);
      else logger.warn(`Kept ${target}, which differs from ours. Use --force to overwrite it.`);
    }

    const siblings = slugs.filter((slug) => !wanted.includes(slug));
    if (siblings.length) logger.info(`Also needed, and brought along: ${siblings.join(', ')}.`);
    for (const slug of wanted) logger.info(nextSteps(slug, destination));
    if (options.specs) {
      logger.info(
        'The specs are written for Jasmine in a browser, and carry no types: set "noCheck" in ' +
          'tsconfig.spec.json, and exclude "**/*.testing.ts" in tsconfig.app.json.',
      );
    }
    return addPackages(files, !options.skipInstall);
  };
}
