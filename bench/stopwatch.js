/** Runs in every page before its own scripts. */
export function installStopwatch() {
  let inputTime = 0;
  for (const type of ['click', 'keydown']) {
    // The event's own stamp includes the time that it waited for the main thread.
    window.addEventListener(
      type,
      (event) => event.isTrusted && (inputTime = event.timeStamp),
      true,
    );
  }

  window.longTasks = [];
  new PerformanceObserver((list) => window.longTasks.push(...list.getEntries())).observe({
    type: 'longtask',
  });

  /** The time from the last input, or from navigation, until `isDone` holds and the page is laid out. */
  window.timeUntil = (isDone) =>
    new Promise((resolve, reject) => {
      const timer = setTimeout(
        () => reject(new Error('The page never showed the expected result.')),
        60_000,
      );
      const observer = new MutationObserver(() => {
        if (!isDone()) return;
        document.documentElement.getBoundingClientRect();
        resolve(performance.now() - inputTime);
        observer.disconnect();
        clearTimeout(timer);
      });
      observer.observe(document, {
        subtree: true,
        childList: true,
        characterData: true,
        attributes: true,
      });
    });

  /** The count beside the facet "Watched", which only Reelbook has. */
  window.watchedCount = () => {
    const labels = Array.from(document.querySelectorAll('aside .choice'));
    const label = labels.find((each) => each.querySelector('.name').textContent === 'Watched');
    return Number(label?.querySelector('.count').textContent.replaceAll(',', ''));
  };

  /** Whether the page shows this count and these first titles. `title` selects that of row `#`. */
  window.shows = ({ title, firstRow }, { count, titles }) =>
    Number.parseInt(document.querySelector('[role=status]')?.textContent.replaceAll(',', '')) ===
      count &&
    titles.every((text, index) => {
      const shown = document.querySelector(title.replace('#', index + firstRow))?.textContent;
      return text === null ? shown : shown === text;
    });
}
