import { join } from 'node:path';
import chromeLauncher from 'karma-chrome-launcher';
import coverage from 'karma-coverage';
import jasmine from 'karma-jasmine';
import { ensureChrome, QUIET_FLAGS } from './scripts/chrome.js';

// Angular replaces the `files` option, so only a framework can add to it.
function addFiles(files, builtFolder) {
  const guard = join(import.meta.dirname, 'scripts/karma/console-guard.js');
  files.push(
    { pattern: guard, included: true, served: true, watched: false },
    { pattern: join(builtFolder, 'media/*'), included: false, served: true, watched: false },
  );
}
addFiles.$inject = ['config.files', 'config.basePath'];

export default function configure(config) {
  process.env.CHROME_BIN = ensureChrome();
  // Chrome refuses to start its sandbox as root; everyone else keeps it.
  const sandboxFlags = process.getuid?.() === 0 ? ['--no-sandbox'] : [];

  config.set({
    frameworks: ['jasmine', 'own-files'],
    plugins: [jasmine, chromeLauncher, coverage, { 'framework:own-files': ['factory', addFiles] }],
    logLevel: config.LOG_WARN,
    browsers: ['Headless'],
    customLaunchers: {
      Headless: {
        base: 'ChromeHeadless',
        flags: [...QUIET_FLAGS, ...sandboxFlags, '--window-size=1280,900'],
      },
    },
    listenAddress: '127.0.0.1',
    hostname: '127.0.0.1',
    browserNoActivityTimeout: 120_000,
    client: { jasmine: { failSpecWithNoExpectations: true, timeoutInterval: 20_000 } },
    reporters: ['dots'],
    coverageReporter: {
      dir: 'coverage',
      subdir: '.',
      reporters: [{ type: 'html' }, { type: 'text-summary' }],
    },
  });
}
