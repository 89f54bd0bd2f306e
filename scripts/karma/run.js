// `ng test` without its table of chunks: a line for each spec file, which no option turns off.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { createInterface } from 'node:readline';

const ng = createRequire(import.meta.url).resolve('@angular/cli/bin/ng.js');
const BUILD_SUMMARY =
  /\|.*\|.*(kB|MB|bytes|Raw size)|^\s*$|more lazy chunks|^Using Karma|bundle generation complete/;

const tests = spawn(process.execPath, [ng, 'test', ...process.argv.slice(2)], {
  stdio: ['inherit', 'pipe', 'inherit'],
});
createInterface(tests.stdout).on('line', (line) => {
  if (!BUILD_SUMMARY.test(line)) console.log(line);
});
const [code] = await once(tests, 'close');
process.exitCode = code ?? 1;
