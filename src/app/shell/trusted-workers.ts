/** The part of Trusted Types that is used here. TypeScript's DOM types do not have it. */
interface TrustedTypes {
  createPolicy(name: string, rules: { createScriptURL(url: string): string | null }): unknown;
}

const WORKER_FILE = /^(ngsw-worker|worker-[\w-]+)\.js$/;

export function isOwnWorker(url: string, base: string): boolean {
  const { href } = new URL(url, base);
  return href.startsWith(base) && WORKER_FILE.test(href.slice(base.length));
}

/**
 * Lets the app's own workers start under Trusted Types. It has to be the default policy, because
 * the bundler finds a worker only by the literal `new Worker(new URL(…))`. As it has no rule for
 * HTML or script text, those stay blocked.
 */
export function trustOwnWorkers(view: Window & { trustedTypes?: TrustedTypes }): void {
  view.trustedTypes?.createPolicy('default', {
    createScriptURL: (url) => (isOwnWorker(url, view.document.baseURI) ? url : null),
  });
}
