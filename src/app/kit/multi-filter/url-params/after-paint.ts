/** A hidden tab paints nothing, and a server has no frames. */
const LONGEST_WAIT_MS = 100;

/** Resolves in a task of its own, once the browser has painted the present state. */
export function afterPaint(): Promise<void> {
  return new Promise((resolve) => {
    globalThis.requestAnimationFrame?.(() => setTimeout(resolve));
    setTimeout(resolve, LONGEST_WAIT_MS);
  });
}
