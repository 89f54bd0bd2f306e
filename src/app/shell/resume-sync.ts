import { effect, inject, Injector } from '@angular/core';
import { SYNC_MODE } from '../movies/data/sync-mode';

/** Loads sync once it is on, in this tab or another. If that fails, the next visit tries again. */
export function resumeSync(): void {
  const injector = inject(Injector);
  const mode = inject(SYNC_MODE);
  effect(() => {
    if (mode() !== 'on') return;
    import('../movies/data/sync/sync')
      .then(({ Sync }) => injector.get(Sync))
      .catch(() => undefined);
  });
}
