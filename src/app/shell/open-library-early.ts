import { Location } from '@angular/common';
import { inject, Injector } from '@angular/core';
import { Preferences } from '../platform/preferences';

/**
 * Starts reading the library while the profiles and the page's code are still on their way. The
 * gallery never needs it. A failure is left to the route's resolver, which tries again and tells.
 */
export function openLibraryEarly(): void {
  const injector = inject(Injector);
  if (inject(Location).path().startsWith('/patterns')) return;
  import('../movies/data/library')
    .then(async ({ Library }) => {
      const library = injector.get(Library);
      await library.open();
      const hasAgreed = injector.get(Preferences).stored('lookupAgreed');
      if (!hasAgreed && !library.movies().some((movie) => movie.lookedUp)) return;
      const { LookupUpkeep } = await import('../movies/data/lookup/lookup-upkeep');
      await injector.get(LookupUpkeep).run();
    })
    .catch(() => undefined);
}
