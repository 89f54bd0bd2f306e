import { Page } from '@playwright/test';
import { importFile } from '../hosting/import-file';

/** Restores a backup in place of the sample, and goes to `url`. A movie needs no id. */
export async function openWith(page: Page, url: string, movies: object[], records: object[] = []) {
  await page.goto('/import');
  const numbered = movies.map((movie, index) => ({ id: `movie-${index}`, ...movie }));
  const backup = { format: 'reelbook', version: 2, records, movies: numbered };
  await importFile(page, 'backup.json', JSON.stringify(backup));
  await page.goto(url);
}
