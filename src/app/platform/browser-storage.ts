import { DOCUMENT, inject, InjectionToken } from '@angular/core';

/** A browser that blocks site data throws on merely reading these properties. */
function fromWindow<T>(name: string, read: (window: Window) => T): InjectionToken<T | null> {
  return new InjectionToken(name, {
    factory: () => {
      const window = inject(DOCUMENT).defaultView;
      try {
        return (window && read(window)) ?? null;
      } catch {
        return null;
      }
    },
  });
}

export const INDEXED_DB = fromWindow('INDEXED_DB', (window) => window.indexedDB);
export const LOCAL_STORAGE = fromWindow('LOCAL_STORAGE', (window) => window.localStorage);
export const STORAGE_MANAGER = fromWindow('STORAGE_MANAGER', (window) => window.navigator.storage);

export const OPEN_CHANNEL = new InjectionToken<(name: string) => BroadcastChannel>('OPEN_CHANNEL', {
  factory: () => (name) => new BroadcastChannel(name),
});
