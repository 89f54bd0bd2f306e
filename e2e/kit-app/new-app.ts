import { NodeWorkflow } from '@angular-devkit/schematics/tools';
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { lastValueFrom } from 'rxjs';

const OUR_PACKAGES = resolve('node_modules');
/** What npm puts at the top of node_modules along with the CLI. */
const HOISTED = ['@angular-devkit/schematics', '@schematics/angular'];

/** An app as `ng new --ssr` writes it, with our packed package installed. */
export class NewApp {
  private constructor(readonly folder: string) {}

  static async create(name: string, { zoneless = true } = {}) {
    const parent = process.env['KIT_APPS']!;
    // `ng new` itself refuses to run, since this copy of the CLI lies inside a workspace.
    const workflow = new NodeWorkflow(parent, {
      resolvePaths: [resolve('.')],
      schemaValidation: true,
    });
    const options = {
      name,
      zoneless,
      version: '22.0.0',
      ssr: true,
      skipInstall: true,
      skipGit: true,
    };
    await lastValueFrom(
      workflow.execute({ collection: '@schematics/angular', schematic: 'ng-new', options }),
      { defaultValue: undefined },
    );
    const app = new NewApp(join(parent, name));
    fs.cpSync(join(parent, 'package'), app.path('node_modules/reelbook'), { recursive: true });
    app.install();
    return app;
  }

  /** Links only what package.json names, so that a forgotten package fails the build. */
  install() {
    const { dependencies, devDependencies } = JSON.parse(this.read('package.json'));
    for (const name of [...Object.keys({ ...dependencies, ...devDependencies }), ...HOISTED]) {
      const [ours, theirs] = [join(OUR_PACKAGES, name), this.path(`node_modules/${name}`)];
      if (!fs.existsSync(ours) || fs.existsSync(theirs)) continue;
      fs.mkdirSync(dirname(theirs), { recursive: true });
      fs.symlinkSync(ours, theirs, 'junction');
    }
  }

  ng(...args: string[]) {
    const cli = this.path('node_modules/@angular/cli/bin/ng.js');
    const { status, stdout, stderr } = spawnSync(process.execPath, [cli, ...args], {
      cwd: this.folder,
      encoding: 'utf8',
      env: { ...process.env, NG_CLI_ANALYTICS: 'false', FORCE_COLOR: '0' },
    });
    return { status, output: stdout + stderr };
  }

  generate(...args: string[]) {
    return this.ng('generate', 'reelbook:pattern', ...args, '--skip-install');
  }

  path(file: string) {
    return join(this.folder, file);
  }

  read(file: string) {
    return fs.readFileSync(this.path(file), 'utf8');
  }

  write(file: string, text: string) {
    fs.mkdirSync(dirname(this.path(file)), { recursive: true });
    fs.writeFileSync(this.path(file), text);
  }

  list(folder: string) {
    return fs.readdirSync(this.path(folder)).sort();
  }
}
