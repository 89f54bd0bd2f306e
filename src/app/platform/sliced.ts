import { effect, inject, PendingTasks, Signal, signal, untracked } from '@angular/core';

const SLICE_MS = 10;

/**
 * Like `computed`, for work too long for one task. `plan` reads its signals and returns a generator,
 * which is run a slice at a time. Short work is done before the first render; during longer work the
 * last result stays. Call it in an injection context.
 */
export function sliced<T>(plan: () => Generator<void, T>, initial?: T): Signal<T | undefined> {
  const result = signal(initial);
  const pendingTasks = inject(PendingTasks);

  effect((onCleanup) => {
    const steps = plan();
    const finish = pendingTasks.add();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const slice = (): void => {
      const until = performance.now() + SLICE_MS;
      let step = steps.next();
      while (!step.done && performance.now() < until) step = steps.next();
      if (!step.done) return void (timer = setTimeout(slice));
      result.set(step.value);
      finish();
    };
    onCleanup(() => {
      clearTimeout(timer);
      finish();
    });
    untracked(slice);
  });
  return result.asReadonly();
}
