import { DOCUMENT, inject, InjectionToken } from '@angular/core';
import { Clock } from '@platform/clock';
import { Network, sleep } from './requester';

export const NETWORK = new InjectionToken<Network>('NETWORK', {
  factory: () => {
    const window = inject(DOCUMENT).defaultView!;
    const clock = inject(Clock);
    return {
      fetch: (url, init) => window.fetch(url, init),
      isOnline: () => window.navigator.onLine,
      now: () => clock.now().getTime(),
      sleep,
    };
  },
});

/** Null over plain HTTP, where browsers have no locks. */
export const LOCKS = new InjectionToken<LockManager | null>('LOCKS', {
  factory: () => inject(DOCUMENT).defaultView?.navigator.locks ?? null,
});
