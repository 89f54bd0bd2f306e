import { effect, inject, PendingTasks, Signal, signal } from '@angular/core';
import { afterPaint } from '@kit/multi-filter/url-params/after-paint';

/**
 * How many of a page's parts to show: one more with each frame once it is ready, since all at once
 * would hold it up. A page that is ready from the start gets all. Call it in an injection context.
 */
export function showInTurn(parts: number, isReady: () => boolean): Signal<number> {
  const tasks = inject(PendingTasks);
  const shown = signal(isReady() ? parts : 0);
  effect(() => {
    const next = shown() + 1;
    if (next > parts || !isReady()) return;
    void afterPaint()
      .then(() => shown.update((count) => Math.max(count, next)))
      .finally(tasks.add());
  });
  return shown.asReadonly();
}
