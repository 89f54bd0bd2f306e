import { defineConfig } from '@playwright/test';
import base from '../../playwright.config';

/** The same tests against the servers that people use. `npm test` cannot count on having them. */
export default defineConfig<{ serverKind: string }>({
  ...base,
  testDir: '.',
  outputDir: '../../test-results/servers',
  webServer: [base.webServer ?? []].flat().map((server) => ({ ...server, cwd: '../..' })),
  projects: ['rclone', 'apache'].map((serverKind) => ({ name: serverKind, use: { serverKind } })),
});
