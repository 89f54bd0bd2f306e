import { Page, readPage, revisionsAfter } from './stored-page';

/** What is needed of an object store, in a transaction of either mode. */
interface Readable {
  readonly name: string;
  get(key: IDBValidKey): Promise<unknown>;
  index(name: string): {
    openKeyCursor(range: IDBKeyRange, direction: 'prev'): Promise<{ key: unknown } | null>;
  };
}

/**
 * Chromium keeps a large value in a file of its own, which a disk cleaner can delete. Asking for it
 * then aborts the whole transaction, so this remembers what is lost and never asks twice.
 */
export class ValueReader<T> {
  private readonly lost = new Set<string>();

  constructor(private readonly revive: (json: unknown) => T) {}

  /** Runs a transaction, and again whenever it was aborted by a loss not known before. */
  async retrying<R>(transact: () => Promise<R>): Promise<R> {
    const known = this.lost.size;
    try {
      return await transact();
    } catch (error) {
      if (this.lost.size === known) throw error;
      return this.retrying(transact);
    }
  }

  /** A lost value reads as undefined. `revision` tells it from one written to its key later. */
  async value(store: Readable, key: string | number, revision = 0): Promise<unknown> {
    const name = `${store.name} ${key} ${revision}`;
    try {
      return this.lost.has(name) ? undefined : await store.get(key);
    } catch (error) {
      if ((error as DOMException).name === 'NotReadableError') this.lost.add(name);
      throw error;
    }
  }

  /** Asks for all at once, and handles each as it comes: the disk is busy while pages are parsed. */
  async pages<R>(
    store: Readable,
    numbers: IDBValidKey[],
    handle: (page: Page<T>) => R,
  ): Promise<R[]> {
    if (!numbers.length) return [];
    // A lost page cannot tell its revision, so it counts as being as new as the newest.
    const newest = await store.index('revision').openKeyCursor(revisionsAfter(0), 'prev');
    const revision = (newest?.key ?? 0) as number;
    return Promise.all(
      numbers
        .filter((number) => typeof number === 'number')
        .map(async (number) => {
          const value = await this.value(store, number, revision);
          const page = readPage(number, value, this.revive);
          return handle(value === undefined ? { ...page, revision } : page);
        }),
    );
  }
}
