import { BrowserContext } from '@playwright/test';

/**
 * Holds back the app's frames and immediate timers, as a busy machine does now and then. A test
 * that acts on a page before it has caught up then fails every time, and not once in a hundred.
 */
export function renderLate(context: BrowserContext, milliseconds: number) {
  return context.addInitScript((delay) => {
    const { setTimeout, requestAnimationFrame, cancelAnimationFrame } = window;
    const isForApp = () => new Error().stack?.includes(location.origin);
    const held = new Set<number>();
    let lastId = 0;

    Object.assign(window, {
      setTimeout: (run: TimerHandler, wait = 0, ...rest: unknown[]) =>
        setTimeout(run, !wait && isForApp() ? delay : wait, ...rest),
      requestAnimationFrame(run: FrameRequestCallback) {
        if (!isForApp()) return requestAnimationFrame(run);
        // Negative, so that it is never one of the browser's.
        const id = --lastId;
        held.add(id);
        setTimeout(() => requestAnimationFrame((time) => held.delete(id) && run(time)), delay);
        return id;
      },
      cancelAnimationFrame: (id: number) => held.delete(id) || cancelAnimationFrame(id),
    });
  }, milliseconds);
}
