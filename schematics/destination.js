import { SchematicsException } from '@angular-devkit/schematics';
import { readWorkspace } from '@schematics/angular/utility';
import { posix, win32 } from 'node:path';
import { SLUGS } from './kit-folders.js';

/**
 * The project's `app` folder, and the folder that takes the patterns.
 * @param {import('@angular-devkit/schematics').Tree} tree
 * @param {{ project?: string, path?: string }} options
 */
export async function findDestination(tree, { project: name, path }) {
  const { projects } = await readWorkspace(tree);
  const project = projects.get(name ?? (projects.size === 1 ? [...projects.keys()][0] : ''));
  if (!project && (name || !path)) {
    throw new SchematicsException(
      `${name ? `There is no project "${name}".` : 'The workspace has several projects.'} ` +
        `Choose one with --project: ${[...projects.keys()].join(', ')}.`,
    );
  }
  const source = project?.sourceRoot ?? posix.join(project?.root ?? '', 'src');
  const app = posix.join(source, project?.extensions['projectType'] === 'library' ? 'lib' : 'app');
  return { app, kit: path ? kitFolderOf(path) : posix.join(app, 'kit') };
}

/** @param {string} path */
function kitFolderOf(path) {
  const folder = posix.join(path.replaceAll('\\', '/'), '.');
  if (win32.isAbsolute(folder) || folder.split('/')[0] === '..') {
    throw new SchematicsException(
      `--path must name a folder inside the workspace, such as src/app/shared, not "${path}".`,
    );
  }
  // Siblings must stand side by side, so a path that names the pattern's own folder means its parent.
  return SLUGS.includes(posix.basename(folder)) ? posix.dirname(folder) : folder;
}
