import { DOCUMENT, effect, inject, Service } from '@angular/core';
import { Preferences } from '../platform/preferences';

export type ThemeChoice = 'system' | 'light' | 'dark';

/** Light or dark. public/theme.js reads the same preference before the app has started. */
@Service()
export class Theme {
  readonly choice = inject(Preferences).get<ThemeChoice>('theme', 'system');

  constructor() {
    const root = inject(DOCUMENT).documentElement;
    effect(() => root.setAttribute('data-theme', this.choice()));
  }
}
