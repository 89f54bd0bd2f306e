import {
  createEnvironmentInjector,
  DOCUMENT,
  EnvironmentInjector,
  inject,
  InjectionToken,
  isDevMode,
} from '@angular/core';
import { provideServiceWorker, SwUpdate } from '@angular/service-worker';

const SCRIPT = 'ngsw-worker.js';

/**
 * Registers the service worker, and gives its updates. Null where there can be none: on the dev
 * server and over plain HTTP. `provideServiceWorker` in the app's config would do the same, but
 * would put its code in the first load.
 */
export const SERVICE_WORKER = new InjectionToken<SwUpdate | null>('SERVICE_WORKER', {
  factory: () => {
    const view = inject(DOCUMENT).defaultView;
    const container = view?.navigator.serviceWorker;
    if (isDevMode() || !container) return null;
    // A new worker stores the app once it is asked for a file, and tells of updates only those
    // tabs that have asked for one. On a first visit, this tab has loaded without it.
    container.addEventListener(
      'controllerchange',
      () => void view.fetch('index.html').catch(() => undefined),
    );
    // A browser may refuse, as in some private windows. The app then works as any site does.
    container
      .register(SCRIPT)
      .catch((error: unknown) => console.warn('Reelbook will not work offline.', error));
    return createEnvironmentInjector(
      [provideServiceWorker(SCRIPT)],
      inject(EnvironmentInjector),
    ).get(SwUpdate);
  },
});
