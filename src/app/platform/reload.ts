import { DOCUMENT, inject, InjectionToken } from '@angular/core';

/** Loads the app afresh at the address it is on. */
export const RELOAD = new InjectionToken<() => void>('RELOAD', {
  factory: () => {
    const { location } = inject(DOCUMENT);
    return () => location.reload();
  },
});
