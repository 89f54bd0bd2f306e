import { inNewTab } from '../lab.js';
import { REELBOOK } from '../subjects.js';

const TABLE = { name: 'table', url: '/movies', box: 'app-movie-table' };
export const WALL = { name: 'wall', url: '/movies?view=posters', box: 'app-movie-wall' };
export const DIARY = { name: 'diary', url: '/diary', box: 'app-diary-rows' };

/** Looks at every frame from a ResizeObserver, which is the last script to run before the paint. */
function watchFrames(selector) {
  const box = document.querySelector(selector);
  const probe = document.body.appendChild(document.createElement('div'));
  probe.style.position = 'fixed';
  const seen = (window.seen = { frames: 0, blank: 0, elements: 0 });
  window.longTasks.length = 0;

  new ResizeObserver(() => {
    const edges = box.getBoundingClientRect();
    const [top, bottom] = [Math.max(edges.top, 0), Math.min(edges.bottom, innerHeight)];
    const rows = Array.from(box.querySelectorAll('[data-row]'))
      .filter((row) => row.textContent.trim())
      .map((row) => row.getBoundingClientRect());
    const hasRow = (y) => rows.some((row) => row.top <= y && y <= row.bottom);
    if (![top + 50, (top + bottom) / 2, bottom - 5].every(hasRow)) seen.blank++;
    seen.elements = Math.max(seen.elements, document.querySelectorAll('*').length);
    seen.frames++;
  }).observe(probe);

  (function nextFrame() {
    probe.style.width = `${1 + (seen.frames % 2)}px`;
    requestAnimationFrame(nextFrame);
  })();
}

export function measureScroll({ context, record }, { name, url, box } = TABLE) {
  return inNewTab(context, async (page) => {
    await page.goto(url);
    const row = page.locator(`${box} [data-row="0"]`);
    await row.waitFor();
    await page.waitForTimeout(4000);
    const height = await row.evaluate(({ parentElement }) => parentElement.offsetHeight);
    await page.mouse.move(800, 700);
    await page.evaluate(watchFrames, box);
    for (let turn = 0; turn < 100; turn++) await page.mouse.wheel(0, 240);
    // As when the scrollbar is dragged: every frame needs rows that are all new.
    for (let jump = 0; jump < 50; jump++) await page.mouse.wheel(0, height / 55);
    await page.waitForTimeout(300);

    const { frames, blank, elements } = await page.evaluate(() => window.seen);
    if (!frames) throw new Error(`No frame of the ${name} was watched.`);
    const longTasks = await page.evaluate(() => window.longTasks.map(({ duration }) => duration));
    record(`Scroll the ${name}, frames watched`, REELBOOK.name, frames);
    record(`Scroll the ${name}, frames with a blank row`, REELBOOK.name, blank);
    record(`Scroll the ${name}, long tasks`, REELBOOK.name, longTasks.length);
    record(`Scroll the ${name}, longest of them (ms)`, REELBOOK.name, Math.max(0, ...longTasks));
    record(`Scroll the ${name}, most DOM elements`, REELBOOK.name, elements);
  });
}
