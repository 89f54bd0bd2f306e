import { inject, InjectionToken, WritableSignal } from '@angular/core';
import { Preferences } from '../../platform/preferences';

/** Whether the library's pages outline their parts that run on a pattern. */
export const SHOW_PATTERNS = new InjectionToken<WritableSignal<boolean>>('SHOW_PATTERNS', {
  factory: () => inject(Preferences).get('showPatterns', false),
});
