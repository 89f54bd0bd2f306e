import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inNewTab } from '../lab.js';
import { REELBOOK } from '../subjects.js';

const DAYS = 10_000;

/** Every movie has a viewing, every fifth a review, and every tenth a place on one list. */
function writeBackup(folder, movies) {
  const file = join(folder, 'diary.json');
  const logged = movies.map((movie, index) => {
    const date = new Date(Date.UTC(1998, 0, 1 + ((index * 7919) % DAYS))).toISOString();
    const review = index % 5 ? null : `Seen <i>again</i>, for time number ${index}.`;
    return {
      ...movie,
      viewings: [{ date: date.slice(0, 10), rating: movie.rating, review }],
      lists: index % 10 ? [] : [{ name: 'Long', position: index / 10 + 1 }],
    };
  });
  writeFileSync(file, JSON.stringify({ format: 'reelbook', version: 2, movies: logged }));
  return file;
}

const button = (page, name) => page.getByRole('button', { name, exact: true });
const follow = (page, href) => page.locator(`a[href="${href}"]`).click();

/** In order, each from where the last one ended. They wait by CSS: a search by role is a long task. */
const ACTIONS = {
  async 'Open the diary'(page) {
    await follow(page, '/diary');
    await page.locator('app-movie-line').first().waitFor();
  },
  async 'Scroll the diary'(page) {
    await page.mouse.move(700, 500);
    for (let turn = 0; turn < 60; turn++) await page.mouse.wheel(0, turn < 40 ? 240 : 300_000);
    await page.evaluate(() => window.scrollTo(0, 0));
  },
  async 'Search the diary'(page) {
    await page.locator('[type=search]').pressSequentially('river', { delay: 150 });
    await page.locator('[role=status]', { hasText: ' of ' }).waitFor();
  },
  async 'Log a viewing'(page) {
    await page.locator('header .log').click();
    await page.locator('[role=combobox]').pressSequentially('silent', { delay: 150 });
    await page.keyboard.press('Enter');
    await page.locator('dialog [role=slider]').press('4');
    await page.keyboard.press('Enter');
    await page.locator('.toast').waitFor();
  },
  async 'Open a list of a tenth'(page) {
    await follow(page, '/lists');
    await follow(page, '/lists/Long');
    await page.locator('[data-handle]').first().waitFor();
  },
};

/** It needs a library with viewings, and so a profile of its own. */
export async function measureDiary({ lab, movies, runs, record }) {
  const context = await lab.launch();
  try {
    await inNewTab(context, async (page) => {
      await page.goto('/import');
      await page.getByLabel('Choose files').setInputFiles(writeBackup(lab.folder, movies));
      await button(page, 'Import').click();
      await page.getByRole('status').getByText('Imported').waitFor();
    });
    for (let run = 0; run < runs; run++) {
      await inNewTab(context, async (page) => {
        await page.goto(`/movies/${movies[0].id}`);
        await page.locator('h1').waitFor();
        await page.waitForTimeout(1000);
        for (const [name, act] of Object.entries(ACTIONS)) {
          await page.evaluate(() => (window.longTasks.length = 0));
          await act(page);
          await page.waitForTimeout(700);
          const tasks = await page.evaluate(() => window.longTasks.map(({ duration }) => duration));
          record(`${name}, long tasks`, REELBOOK.name, tasks.length);
          record(`${name}, longest of them (ms)`, REELBOOK.name, Math.max(0, ...tasks));
        }
      });
    }
  } finally {
    await context.close();
  }
}
