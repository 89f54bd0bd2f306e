import { DOCUMENT, effect, inject } from '@angular/core';
import { runSlice } from '@platform/steps';
import { SORTS } from '../../domain/query/sorts';
import { MovieFinder } from '../../view-state/movie-finder';

const { released, length, rating, publicRating, genres, directors } = SORTS;

/**
 * The first rows need neither the whole order, the search text nor the other sorts. Building them
 * while the page is idle makes a first use as quick as the next. Call it in an injection context.
 */
export function prepareWhenIdle(): void {
  const finder = inject(MovieFinder);
  const view = inject(DOCUMENT).defaultView;
  // Safari has no idle callbacks.
  const whenIdle = (run: () => void): unknown =>
    view?.requestIdleCallback?.(run) ?? setTimeout(run, 50);

  effect((onCleanup) => {
    const steps = finder
      .index()
      .prepare([released, length, rating, publicRating, genres, directors]);
    const slice = (): void => {
      if (!runSlice(steps).done) whenIdle(slice);
    };
    whenIdle(slice);
    onCleanup(() => steps.return(undefined));
  });
}
