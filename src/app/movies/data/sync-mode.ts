import { inject, InjectionToken, WritableSignal } from '@angular/core';
import { Preferences } from '../../platform/preferences';

/** `off` is disconnected, with its state kept. */
export type SyncMode = 'unused' | 'on' | 'off';

/** All that the rest of the app knows of sync, so that without it none of its code loads. */
export const SYNC_MODE = new InjectionToken<WritableSignal<SyncMode>>('SYNC_MODE', {
  factory: () => inject(Preferences).get<SyncMode>('sync', 'unused'),
});
