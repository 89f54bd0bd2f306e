// npm runs `prepare` for three jobs. Packing and installing from a git URL need the built app.
// Installing this folder's own dependencies needs only the gallery's data, for a plain `ng` to use.
import { execSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';

const { npm_command: command, npm_config_local_prefix: project } = process.env;
const isOwnProject = project && realpathSync(project) === realpathSync('.');

if (!isOwnProject || command === 'pack' || command === 'publish') {
  // Scripts read the name of the tarball from the output of `npm pack`, so ours goes to stderr.
  execSync('npm run build', { stdio: ['ignore', process.stderr, process.stderr] });
} else if (existsSync('node_modules/@angular/cli')) {
  await import('./make-gallery.js');
}
