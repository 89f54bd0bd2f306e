import {
  DestroyRef,
  DOCUMENT,
  inject,
  Service,
  signal,
  untracked,
  WritableSignal,
} from '@angular/core';
import { LOCAL_STORAGE } from './browser-storage';

const PREFIX = 'reelbook.';

interface Preference {
  readonly value: WritableSignal<unknown>;
  readonly reread: () => void;
}

function kindOf(value: unknown): string {
  return Array.isArray(value) ? 'array' : value === null ? 'null' : typeof value;
}

/** Small settings as signals, shared by all tabs. Without localStorage they last for the visit. */
@Service()
export class Preferences {
  private readonly storage = inject(LOCAL_STORAGE);
  private readonly known = new Map<string, Preference>();

  constructor() {
    const window = inject(DOCUMENT).defaultView;
    const follow = ({ key }: StorageEvent): void => {
      for (const [name, { reread }] of this.known) if (key === null || key === name) reread();
    };
    window?.addEventListener('storage', follow);
    inject(DestroyRef).onDestroy(() => window?.removeEventListener('storage', follow));
  }

  /** One signal for each key. Setting it stores the value as JSON. */
  get<T>(key: string, fallback: T): WritableSignal<T> {
    const name = PREFIX + key;
    const preference = this.known.get(name) ?? this.create(name, fallback);
    this.known.set(name, preference);
    return preference.value as WritableSignal<T>;
  }

  /** The value that was set for a key, or undefined if none was. */
  stored(key: string): unknown {
    try {
      return JSON.parse(this.storage?.getItem(PREFIX + key) ?? '');
    } catch {
      return undefined;
    }
  }

  /** Sets a preference without knowing its fallback. Undefined forgets it. */
  store(key: string, value: unknown): void {
    const name = PREFIX + key;
    if (value === undefined) this.storage?.removeItem(name);
    else this.write(name, value);
    this.known.get(name)?.reread();
  }

  /** Forgets every preference, whether or not this visit has used it. */
  clear(): void {
    for (const name of Object.keys(this.storage ?? {})) {
      if (name.startsWith(PREFIX)) this.storage?.removeItem(name);
    }
    for (const { reread } of this.known.values()) reread();
  }

  private create(name: string, fallback: unknown): Preference {
    const value = signal(this.read(name, fallback));
    const show = value.set.bind(value);
    // Stored at once: an effect would run too late for a tab that is closing.
    value.set = (next) => {
      show(next);
      this.write(name, next);
    };
    value.update = (change) => value.set(change(untracked(value)));
    return { value, reread: () => show(this.read(name, fallback)) };
  }

  private read(name: string, fallback: unknown): unknown {
    try {
      const value: unknown = JSON.parse(this.storage?.getItem(name) ?? '');
      return fallback === null || kindOf(value) === kindOf(fallback) ? value : fallback;
    } catch {
      return fallback;
    }
  }

  private write(name: string, value: unknown): void {
    try {
      this.storage?.setItem(name, JSON.stringify(value));
    } catch {
      // Full or blocked: the signal still holds the value.
    }
  }
}
