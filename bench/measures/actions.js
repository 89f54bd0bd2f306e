import { inNewTab } from '../lab.js';
import { AG_GRID, ANGULARJS, openSettled, REELBOOK } from '../subjects.js';
import { heapOf } from './memory.js';

const SORT_CLICKS = [
  ['Year', false],
  ['Year', true],
  ['Director', false],
  ['Length', false],
  ['Public', true],
  ['Title', false],
];

// A click by coordinates keeps the driver's own searching of the page out of the timing.
async function aimAt(page, locator) {
  const { x, y, height } = await locator.boundingBox();
  await page.mouse.move(x + 6, y + height / 2);
  return () => page.mouse.click(x + 6, y + height / 2);
}

/** One round of steps, each with its right answer. It ends where it began. */
function script(movies, { sorted, searchTextOf }) {
  const byTitle = sorted(movies, 'Title');
  const texts = new Map(movies.map((movie) => [movie, searchTextOf(movie)]));
  const answer = (rows) => ({
    count: rows.length,
    watched: rows.filter((movie) => movie.watched).length,
    titles: rows.slice(0, 10).map(({ title }) => title),
  });

  const genres = new Set();
  const facet = ['Comedy', 'Crime', 'Comedy', 'Crime', 'Drama', 'Drama'].map((genre) => {
    if (!genres.delete(genre)) genres.add(genre);
    return {
      work: 'Change a facet',
      aim: (page) => aimAt(page, page.getByRole('checkbox', { name: new RegExp(`^${genre}`) })),
      expected: answer(
        byTitle.filter((movie) => !genres.size || movie.genres.some((each) => genres.has(each))),
      ),
    };
  });

  let text = '';
  const search = ['c', 'a', 'f', ' z', 'u', ...Array(6).fill('Backspace')].flatMap((keys) =>
    (keys === 'Backspace' ? [keys] : [...keys]).map((key) => {
      text = key === 'Backspace' ? text.slice(0, -1) : text + key;
      const words = text.split(' ');
      return {
        work: 'Type a search key',
        aim: async (page) => {
          await page.getByRole('searchbox', { name: 'Search movies' }).focus();
          return () => page.keyboard.press(key);
        },
        expected: answer(
          byTitle.filter((movie) => words.every((word) => texts.get(movie).includes(word))),
        ),
      };
    }),
  );

  const sort = SORT_CLICKS.map(([label, descending]) => ({
    work: 'Change the sort',
    aim: (page) => aimAt(page, page.getByRole('columnheader', { name: label }).getByText(label)),
    expected: answer(sorted(byTitle, label, descending)),
  }));
  return { facet, search, sort };
}

/** The times until the rows and the counts. Null for what a step leaves as it was, as a space does. */
async function time(page, subject, { aim, expected }) {
  const act = await aim(page);
  await page.waitForTimeout(60);
  const changes = await page.evaluate(
    ([subject, expected]) => {
      if (window.shows(subject, expected)) return false;
      const isCounted = () => window.watchedCount() === expected.watched;
      window.result = Promise.all([
        window.timeUntil(() => window.shows(subject, expected)),
        subject.hasCounts && !isCounted() ? window.timeUntil(isCounted) : null,
      ]);
      return true;
    },
    [subject, expected],
  );
  await act();
  return changes ? page.evaluate(() => window.result) : [null, null];
}

export async function measureActions(
  { context, movies, lab, runs, record },
  subjects = [REELBOOK, AG_GRID, ANGULARJS],
) {
  const { facet, search, sort } = script(movies, lab.rules);
  for (const subject of subjects) {
    // At seconds for each step, more runs of AngularJS would add only waiting.
    for (let run = 0; run < (subject === ANGULARJS ? 1 : runs); run++) {
      await inNewTab(context, async (page) => {
        await openSettled(page, subject);
        // Sorts come last, so that no peer has to keep one up while it filters.
        for (const steps of [facet, search, sort]) {
          const rounds = subject === ANGULARJS ? steps : [...steps, ...steps];
          for (const [index, step] of rounds.entries()) {
            const [rows, counts] = await time(page, subject, step);
            const work = `${step.work}, ${index ? 'repeats' : 'first use'}`;
            if (rows !== null) record(`${work} (ms)`, subject.name, rows);
            if (counts !== null) record(`${work}, until the counts (ms)`, subject.name, counts);
          }
        }
        record('Heap after use (MB)', subject.name, await heapOf(page));
      });
    }
  }
}
