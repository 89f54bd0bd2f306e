import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { inNewTab } from '../lab.js';
import { REELBOOK } from '../subjects.js';

export function writeCsv(folder, movies) {
  const path = join(folder, 'movies.csv');
  const rows = movies.map((movie, index) => ({
    Title: movie.title,
    'Original Title': movie.originalTitle,
    Year: movie.released,
    Genres: movie.genres.join(', '),
    Directors: movie.directors.join(', '),
    'Runtime (mins)': movie.length,
    'IMDb Rating': movie.publicRating,
    Rating: movie.rating,
    Watched: movie.watched ? 'yes' : 'no',
    Tags: movie.tags.join(', '),
    // Without ids, namesakes of one year would be merged.
    'IMDb ID': `tt${9_000_000 + index}`,
  }));
  writeFileSync(path, Papa.unparse(rows));
  return path;
}

/** Presses Import the moment that it can be pressed. */
function watchImport() {
  let start;
  let isPressed = false;
  document.addEventListener('change', () => (start ??= performance.now()), true);
  const withText = (selector, pattern) =>
    Array.from(document.querySelectorAll(selector)).find(({ textContent }) =>
      pattern.test(textContent.trim()),
    );

  window.result = window
    .timeUntil(() => {
      const button = withText('button:enabled:not([aria-disabled=true])', /^Import$/);
      if (start && button && !isPressed) {
        isPressed = true;
        button.click();
      }
      return withText('[role=status]', /^Imported/);
    })
    .then(async () => {
      const time = performance.now() - start;
      await new Promise((resolve) => setTimeout(resolve, 300));
      const tasks = window.longTasks.filter((task) => task.startTime + task.duration > start);
      return { time, longest: Math.max(0, ...tasks.map(({ duration }) => duration)) };
    });
}

/** Imports into a new profile in place of the sample, which leaves the data for the other measures. */
export async function measureImport({ context, csv, movies, record }) {
  await inNewTab(context, async (page) => {
    await page.goto('/import');
    await page.getByLabel('Choose files').waitFor({ state: 'attached' });
    await page.waitForTimeout(1500);
    await page.evaluate(watchImport);
    await page.getByLabel('Choose files').setInputFiles(csv);
    const { time, longest } = await page.evaluate(() => window.result);
    record('Import a CSV (ms)', REELBOOK.name, time);
    record('Longest task of the import, 0 if under 50 (ms)', REELBOOK.name, longest);
  });
  await inNewTab(context, async (page) => {
    await page.goto('/peers/papa');
    await page.locator('input').setInputFiles(csv);
    await page.waitForTimeout(1000);
    const { time, rows } = await page.evaluate(() => window.parseChosenFile());
    if (rows !== movies.length) throw new Error(`Papa Parse read ${rows} rows.`);
    record('Import a CSV (ms)', 'Papa Parse', time);
  });
}
