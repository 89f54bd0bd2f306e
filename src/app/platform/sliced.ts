import { effect, inject, PendingTasks, Signal, signal, untracked } from '@angular/core';
import { nextTask, runSlice, Steps } from './steps';

/**
 * Like `computed`, for work too long for one task. `plan` reads its signals and returns a generator,
 * which is run a slice at a time. Short work is done before the first render; during longer work the
 * last result stays. Call it in an injection context.
 */
export function sliced<T>(plan: () => Steps<T>, initial?: T): Signal<T | undefined> {
  const result = signal(initial);
  const pendingTasks = inject(PendingTasks);

  effect((onCleanup) => {
    const steps = plan();
    const finish = pendingTasks.add();
    let isWanted = true;
    const slice = (): void => {
      if (!isWanted) return;
      const step = runSlice(steps);
      if (!step.done) return void nextTask().then(slice);
      result.set(step.value);
      finish();
    };
    onCleanup(() => {
      isWanted = false;
      finish();
    });
    untracked(slice);
  });
  return result.asReadonly();
}
