import { defineConfig } from '@playwright/test';

// Playwright is only the test runner here. It drives no browser but its own patched builds.
export default defineConfig<object, { engine: string }>({
  testMatch: '*.journey.ts',
  outputDir: '../../test-results/browsers',
  workers: 1,
  forbidOnly: Boolean(process.env['CI']),
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  projects: ['firefox', 'webkit'].map((engine) => ({ name: engine, use: { engine } })),
});
