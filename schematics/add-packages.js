import { chain } from '@angular-devkit/schematics';
import { addDependency, DependencyType, InstallBehavior } from '@schematics/angular/utility';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isTest, packagesOf } from './kit-folders.js';

/** @typedef {Partial<Record<'dependencies' | 'devDependencies', Record<string, string>>>} Manifest */

/** @param {Manifest} manifest */
const versionsIn = ({ dependencies, devDependencies }) => ({ ...devDependencies, ...dependencies });

const OURS = versionsIn(
  JSON.parse(readFileSync(join(import.meta.dirname, '../package.json'), 'utf8')),
);

/**
 * Adds the packages, and their types, that the files import and the app lacks.
 * @param {import('./kit-folders.js').KitFile[]} files
 * @param {boolean} shouldInstall
 * @returns {import('@angular-devkit/schematics').Rule}
 */
export function addPackages(files, shouldInstall) {
  return (tree) => {
    const theirs = versionsIn(/** @type {Manifest} */ (tree.readJson('package.json')));
    const forSource = packagesOf(files.filter(({ path }) => !isTest(path)));
    /** @param {string} name Angular's packages must all be of one version. */
    const versionOf = (name) =>
      (name.startsWith('@angular/') && theirs['@angular/core']) || OURS[name];

    return chain(
      packagesOf(files)
        .flatMap((name) => (OURS[`@types/${name}`] ? [name, `@types/${name}`] : [name]))
        .filter((name) => !theirs[name])
        .map((name) =>
          addDependency(name, versionOf(name), {
            type: forSource.includes(name) ? DependencyType.Default : DependencyType.Dev,
            install: shouldInstall ? InstallBehavior.Auto : InstallBehavior.None,
          }),
        ),
    );
  };
}
