import { defineConfig } from '@playwright/test';
import config from '../../playwright.config';
import { AppOptions } from './hosted-app';

export default defineConfig<object, AppOptions>({
  ...config,
  testDir: '.',
  testIgnore: [],
  outputDir: '../../test-results/kit-app',
  globalSetup: './pack.ts',
  fullyParallel: false,
  timeout: 120_000,
  webServer: undefined,
  projects: [
    { name: 'zoneless', testMatch: 'examples.spec.ts', use: { zoneless: true } },
    { name: 'zone.js', testMatch: 'examples.spec.ts', use: { zoneless: false } },
    { name: 'package', testIgnore: 'examples.spec.ts' },
  ],
});
