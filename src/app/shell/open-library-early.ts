import { Location } from '@angular/common';
import { inject, Injector } from '@angular/core';

/**
 * Starts reading the library while the profiles and the page's code are still on their way. The
 * gallery never needs it. A failure is left to the route's resolver, which tries again and tells.
 */
export function openLibraryEarly(): void {
  const injector = inject(Injector);
  const path = inject(Location).path() || '/movies';
  if (path.startsWith('/patterns')) return;
  import('../movies/data/open-early')
    .then(({ openEarly }) => openEarly(injector, path))
    .catch(() => undefined);
}
