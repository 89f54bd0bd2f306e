import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { layers } from './scripts/layer-rule.js';

const TESTS = ['**/*.spec.ts', '**/*.testing.ts'];

export default defineConfig(
  globalIgnores(['.angular', 'coverage', 'dist', 'out-tsc', 'playwright-report', 'test-results']),
  {
    files: ['**/*.js', '**/*.ts'],
    extends: [js.configs.recommended],
    rules: { eqeqeq: 'error' },
  },
  {
    files: ['**/*.js'],
    languageOptions: { globals: globals.node },
  },
  {
    // The benchmark hands functions to the browser to run.
    files: ['bench/**/*.js'],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommended, typescript.configs.stylistic],
  },
  {
    files: ['src/**/*.ts'],
    extends: [angular.configs.tsRecommended],
    processor: angular.processInlineTemplates,
    plugins: { reelbook: { rules: { layers } } },
    rules: { 'reelbook/layers': 'error' },
  },
  {
    files: ['src/**/*.ts'],
    ignores: TESTS,
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { project: ['tsconfig.app.json', 'tsconfig.worker.json'] } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-deprecated': 'error',
    },
  },
  {
    files: ['src/**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
  },
);
