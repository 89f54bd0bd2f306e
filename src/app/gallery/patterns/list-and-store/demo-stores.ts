import { DestroyRef, inject, Injectable } from '@angular/core';
import { IndexedDbStore } from '@kit/list-and-store/indexed-db/indexed-db-store';
import { MemoryStore } from '@kit/list-and-store/memory/memory-store';
import { Store } from '@kit/list-and-store/list/store';
import { INDEXED_DB } from '@platform/browser-storage';
import { openDatabase } from '@platform/open-database';

/** A film's id is its title, so that a range of keys reads as a range of the alphabet. */
export interface Film {
  readonly id: string;
  readonly seen: boolean;
}

export const FILMS: readonly Film[] = [
  'Alien',
  'Brazil',
  'Casablanca',
  'Dune',
  'Fargo',
  'Gilda',
].map((id) => ({ id, seen: false }));

export const STORE_NAMES = ['Memory', 'Four methods only', 'IndexedDB'] as const;
export type StoreName = (typeof STORE_NAMES)[number];

export const DEMO_DATABASE = 'reelbook-pattern-demo';

/** The least that a store can be. */
class TextStore implements Store<Film> {
  private text = JSON.stringify(FILMS);

  load(): Promise<Film[]> {
    return Promise.resolve(JSON.parse(this.text) as Film[]);
  }

  saveAll(films: readonly Film[]): Promise<void> {
    this.text = JSON.stringify(films);
    return Promise.resolve();
  }

  async add(films: readonly Film[]): Promise<void> {
    return this.saveAll([...(await this.load()), ...films]);
  }

  clear(): Promise<void> {
    return this.saveAll([]);
  }
}

/** The demo's own three stores. None of them touches the user's library. */
@Injectable()
export class DemoStores {
  private readonly indexedDb = inject(INDEXED_DB);
  private readonly memory = new MemoryStore(FILMS);
  private readonly text = new TextStore();
  private database?: Promise<IDBDatabase>;

  constructor() {
    inject(DestroyRef).onDestroy(() => {
      this.database?.then((database) => database.close()).catch(() => undefined);
    });
  }

  async open(name: StoreName): Promise<Store<Film>> {
    if (name !== 'IndexedDB') return name === 'Memory' ? this.memory : this.text;
    if (!this.indexedDb) throw new Error('This browser has no IndexedDB.');
    this.database ??= openDatabase(this.indexedDb, DEMO_DATABASE, [
      ({ db }) => IndexedDbStore.createSchema(db),
    ]);
    const store = new IndexedDbStore(await this.database, { revive: (json) => json as Film });
    await store.update(({ isNew }) => ({ put: isNew ? FILMS : [] }));
    return store;
  }
}
