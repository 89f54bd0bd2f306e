import { expect } from '@playwright/test';
import { SLUGS } from '../../schematics/kit-folders.js';
import { examplesOf } from '../../schematics/kit-readme.js';
import { NewApp } from './new-app';

const EXPORTED_COMPONENT = /^@Component\([^]*?^export class (\w+)/m;
const EXAMPLES = SLUGS.flatMap((slug) => examplesOf(slug).map((file) => ({ slug, ...file })));

const nameOf = (path: string) => path.slice('src/app/'.length, -'.ts'.length);
const namesEndingIn = (end: string) =>
  EXAMPLES.filter(({ path }) => path.endsWith(end)).map(({ path }) => nameOf(path));

/** Each example that is a component, to be shown at the address of its file's name. */
export const COMPONENTS = EXAMPLES.flatMap(({ slug, path, code }) => {
  const className = EXPORTED_COMPONENT.exec(code)?.[1];
  return className ? [{ slug, name: nameOf(path), className }] : [];
});

/** Imports one export of each file, and gives the lines beside the code that joins them. */
function joined(exported: string, names: string[]) {
  return {
    imports: names.map((name, at) => `import { ${exported} as part${at} } from './${name}';\n`),
    spread: names.map((_, at) => `...part${at}`).join(', '),
  };
}

function wireUp(app: NewApp) {
  const routes = joined('routes', namesEndingIn('.routes.ts'));
  const pages = COMPONENTS.map(
    ({ name, className }) =>
      `{ path: '${name}', loadComponent: () => import('./${name}').then((file) => file.${className}) }`,
  );
  app.write(
    'src/app/app.routes.ts',
    `import { Routes } from '@angular/router';\n${routes.imports.join('')}` +
      `export const routes: Routes = [${pages.join(', ')}, ${routes.spread}, { path: '**', children: [] }];`,
  );

  const providers = joined('providers', namesEndingIn('.config.ts'));
  const config = app.read('src/app/app.config.ts');
  app.write(
    'src/app/app.config.ts',
    providers.imports.join('') + config.replace('provideRouter(routes)', `$&, ${providers.spread}`),
  );

  app.write('src/app/app.html', '<router-outlet />');
  const serverRoutes = 'src/app/app.routes.server.ts';
  app.write(serverRoutes, app.read(serverRoutes).replace('Mode.Prerender', 'Mode.Server'));
}

/** A new app with all sixteen patterns, and every README's examples as they are written. */
export async function buildReadmeApp(name: string, zoneless: boolean) {
  const app = await NewApp.create(name, { zoneless });
  for (const slug of SLUGS) {
    const { status, output } = app.generate(slug);
    expect(status, output).toBe(0);
  }
  app.install();

  const paths = EXAMPLES.map(({ path }) => path);
  expect(paths, 'two READMEs name the same file').toEqual([...new Set(paths)]);
  for (const { path, code } of EXAMPLES) app.write(path, code);
  wireUp(app);

  // Only a development build reports a failed hydration.
  const { status, output } = app.ng('build', '--configuration', 'development');
  expect(status, output).toBe(0);
  expect(output).not.toContain('WARNING');
  return app;
}
