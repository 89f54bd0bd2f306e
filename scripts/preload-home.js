import { build } from 'esbuild';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';

/** The lazy chunks that the home page starts with. The build names them after their sources. */
const HOME = /^(movies\.routes|open-early)-[\w-]+\.js$/;

/**
 * The names of some modules of a folder, and of all that they import statically.
 * @param {string} folder
 * @param {string[]} names
 */
async function withImports(folder, names) {
  const { metafile } = await build({
    entryPoints: names.map((name) => join(folder, name)),
    outdir: folder,
    bundle: true,
    write: false,
    metafile: true,
    logLevel: 'error',
    plugins: [
      {
        name: 'static-only',
        setup: ({ onResolve }) =>
          onResolve({ filter: /./ }, ({ kind }) =>
            kind === 'dynamic-import' ? { external: true } : null,
          ),
      },
    ],
  });
  return Object.keys(metafile.inputs).map((path) => basename(path));
}

/**
 * Has index.html ask for the home page's code at once. Otherwise the browser finds it in three
 * more round trips: after the app has started, and after each level of imports.
 * @param {string} site
 */
export async function preloadHome(site) {
  const entries = readdirSync(site).filter((name) => HOME.test(name));
  if (entries.length !== 2) throw new Error(`Two chunks should match ${HOME}: found [${entries}].`);
  const index = join(site, 'index.html');
  const html = readFileSync(index, 'utf8');
  const links = (await withImports(site, entries))
    .filter((name) => !html.includes(name))
    .map((name) => `<link rel="modulepreload" href="${name}" fetchpriority="low">`);
  writeFileSync(index, html.replace('</body>', `${links.join('')}</body>`));
}
