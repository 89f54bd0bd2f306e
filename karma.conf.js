import chromeLauncher from 'karma-chrome-launcher';
import coverage from 'karma-coverage';
import jasmine from 'karma-jasmine';
import { ensureChrome, QUIET_FLAGS } from './scripts/chrome.js';

export default function configure(config) {
  process.env.CHROME_BIN = ensureChrome();
  // Chrome refuses to start its sandbox as root; everyone else keeps it.
  const sandboxFlags = process.getuid?.() === 0 ? ['--no-sandbox'] : [];

  config.set({
    frameworks: ['jasmine'],
    plugins: [jasmine, chromeLauncher, coverage],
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
