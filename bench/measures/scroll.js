import { inNewTab } from '../lab.js';
import { openSettled, REELBOOK } from '../subjects.js';

/** Looks at every frame from a ResizeObserver, which is the last script to run before the paint. */
function watchFrames() {
  const box = document.querySelector('app-movie-table');
  const probe = document.body.appendChild(document.createElement('div'));
  probe.style.position = 'fixed';
  const seen = (window.seen = { frames: 0, blank: 0, elements: 0 });
  window.longTasks.length = 0;

  new ResizeObserver(() => {
    const { left, top, bottom } = box.getBoundingClientRect();
    const hasRow = (y) =>
      document
        .elementFromPoint(left + 100, y)
        ?.closest('tr')
        ?.querySelector('a')?.textContent;
    seen.frames++;
    if (![top + 50, (top + bottom) / 2, bottom - 5].every(hasRow)) seen.blank++;
    seen.elements = Math.max(seen.elements, document.querySelectorAll('*').length);
  }).observe(probe);

  (function nextFrame() {
    probe.style.width = `${1 + (seen.frames % 2)}px`;
    requestAnimationFrame(nextFrame);
  })();
}

export function measureScroll({ context, movies, record }) {
  return inNewTab(context, async (page) => {
    await openSettled(page, REELBOOK);
    await page.mouse.move(800, 500);
    await page.evaluate(watchFrames);
    for (let turn = 0; turn < 100; turn++) await page.mouse.wheel(0, 240);
    // As when the scrollbar is dragged: every frame needs rows that are all new.
    for (let jump = 0; jump < 50; jump++) await page.mouse.wheel(0, movies.length * 0.8);
    await page.waitForTimeout(300);

    const { frames, blank, elements } = await page.evaluate(() => window.seen);
    record('Scroll, frames watched', REELBOOK.name, frames);
    record('Scroll, frames with a blank row', REELBOOK.name, blank);
    record('Scroll, long tasks', REELBOOK.name, await page.evaluate(() => window.longTasks.length));
    record('Scroll, most DOM elements', REELBOOK.name, elements);
  });
}
