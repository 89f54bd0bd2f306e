import { tmpdir } from 'node:os';
import { join } from 'node:path';

const SANDBOXES = join(tmpdir(), 'reelbook-mutation');
// `FOLDER=policies npm run test:mutation` takes one folder.
const folder = process.env.FOLDER || '*';

/** @type {import('@stryker-mutator/api/core').PartialStrykerOptions} */
export default {
  mutate: [`src/app/kit/${folder}/**/*.ts`, '!**/*.spec.ts', '!**/*.testing.ts'],
  ignorePatterns: ['**', '!src/app/kit/**'],
  // The compiler must be able to read the options of input() and output().
  ignorers: ['angular'],
  plugins: [join(import.meta.dirname, 'runner.js')],
  testRunner: 'kit-specs',
  buildCommand: `node ${join(import.meta.dirname, 'build.js').replaceAll(' ', '\\ ')} ${folder}`,
  coverageAnalysis: 'perTest',
  concurrency: 1,
  timeoutMS: 60_000,
  dryRunTimeoutMinutes: 20,
  tempDirName: SANDBOXES,
  cleanTempDir: 'always',
  symlinkNodeModules: false,
  incrementalFile: 'coverage/mutation/incremental.json',
  reporters: ['progress', 'clear-text', 'html', 'json'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  htmlReporter: { fileName: 'coverage/mutation/index.html' },
  jsonReporter: { fileName: 'coverage/mutation/report.json' },
  thresholds: { high: 90, low: 85, break: 85 },
};
