import { defineConfig } from '@playwright/test';
import { ensureChrome, QUIET_FLAGS } from './scripts/chrome.js';

const port = process.env['E2E_PORT'] ?? '4317';
const baseURL = `http://127.0.0.1:${port}`;

export default defineConfig({
  testDir: 'e2e',
  // These build apps of their own: see `npm run test:kit`.
  testIgnore: 'kit-app/**',
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env['CI']),
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: 'dot',
  use: {
    baseURL,
    viewport: { width: 1440, height: 900 },
    serviceWorkers: 'block',
    launchOptions: {
      executablePath: ensureChrome(),
      args: QUIET_FLAGS,
      chromiumSandbox: process.getuid?.() !== 0,
    },
  },
  webServer: { command: `node bin/reelbook.js --port ${port}`, url: baseURL },
});
