import { inject, Service } from '@angular/core';
import { Settings } from '../domain/user-record';
import { Preferences } from '../../platform/preferences';

/** The preferences that a backup holds, with the values they may take. No other ever leaves. */
const PORTABLE: Readonly<Record<string, readonly unknown[]>> = {
  theme: ['system', 'light', 'dark'],
  layout: ['table', 'posters'],
  spreadsheet: ['comma', 'semicolon'],
};

function portableOf(valueOf: (name: string) => unknown): Settings {
  const settings = Object.keys(PORTABLE).map((name) => [name, valueOf(name)] as const);
  return Object.fromEntries(settings.filter(([name, value]) => PORTABLE[name].includes(value)));
}

/** The settings that mean the same on another device. */
@Service()
export class PortableSettings {
  private readonly preferences = inject(Preferences);

  /** Only those that the user has chosen. */
  read(): Settings {
    return portableOf((name) => this.preferences.stored(name));
  }

  /** Leaves out what is unknown, or not for a file to decide. */
  accept(settings: Settings): Settings {
    return portableOf((name) => settings[name]);
  }

  /** Returns what takes it back, except where the user has chosen again since. */
  write(settings: Settings): () => void {
    const before = this.read();
    const entries = Object.entries(this.accept(settings));
    for (const [name, value] of entries) this.preferences.store(name, value);
    return () => {
      for (const [name, value] of entries) {
        if (this.preferences.stored(name) === value) this.preferences.store(name, before[name]);
      }
    };
  }
}
