import { afterNextRender, effect, inject } from '@angular/core';
import { Router } from '@angular/router';
import { afterPaint } from '@kit/multi-filter/url-params/after-paint';
import { RELOAD } from '@platform/reload';
import { FIRST_SCREEN_ROWS, FirstScreens, LARGE_LIBRARY } from '../../data/first-screens';
import { Library } from '../../data/library';
import { MovieView } from './movie-view';

/** Longer than the gap between two keystrokes. */
const PAUSE_MS = 400;

/** Opens the library once a stored first screen is painted. Call it in an injection context. */
export function openBehindFirstScreen(): void {
  const [library, screens, reload] = [inject(Library), inject(FirstScreens), inject(RELOAD)];
  if (library.isOpen()) return;
  afterNextRender(() => {
    afterPaint()
      .then(() => library.open())
      .catch(() => {
        // Without a first screen the route waits for the library, and its failure page tells why.
        screens.forget();
        reload();
      });
  });
}

/** Stores what the list page shows, for the next visit. Call it in an injection context. */
export function keepFirstScreen(): void {
  const [view, library] = [inject(MovieView), inject(Library)];
  const [screens, router] = [inject(FirstScreens), inject(Router)];

  effect((onCleanup) => {
    const total = library.movies().length;
    if (!library.isOpen()) return;
    // The sample's banner would arrive later, and push the rows down.
    if (total < LARGE_LIBRARY || library.sampleState() !== 'none') return screens.forget();
    const matches = view.matches();
    const timer = setTimeout(() => {
      const length = Math.min(matches.count, FIRST_SCREEN_ROWS);
      const movies = Array.from({ length }, (_, index) => matches.at(index)!);
      screens.keep(router.url, { total, count: matches.count, movies });
    }, PAUSE_MS);
    onCleanup(() => clearTimeout(timer));
  });
}
