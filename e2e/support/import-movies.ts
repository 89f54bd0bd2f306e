import { expect, Page } from '@playwright/test';

/** Puts these movies in place of the sample, by way of a backup. */
export async function importMovies(page: Page, movies: object[]) {
  const numbered = movies.map((movie, index) => ({ id: `movie-${index}`, ...movie }));
  await page.goto('/import');
  await page.getByLabel('Choose files').setInputFiles({
    name: 'backup.json',
    mimeType: 'application/json',
    buffer: Buffer.from(JSON.stringify({ format: 'reelbook', version: 1, movies: numbered })),
  });
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(page.getByRole('status').filter({ hasText: /^\s*Imported/ })).toBeVisible();
}
