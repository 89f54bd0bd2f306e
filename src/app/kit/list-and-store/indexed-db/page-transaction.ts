import { IDBPDatabase, IDBPTransaction } from 'idb';
import { Drafts, PageTable } from './page-table';
import { Change, Keyed, Transaction } from '../list/store';
import { Page, revisionsAfter, StoredPage } from './stored-page';
import { ValueReader } from './value-reader';

/** One IndexedDB transaction. It reads what other tabs wrote first, so it cannot undo their work. */
export class PageTransaction<T extends Keyed> implements Transaction<T> {
  missed: Change<T> = {};
  private readonly raw: IDBPTransaction<unknown, string[], 'readwrite'>;
  private readonly written: Page<T>[] = [];

  constructor(
    database: IDBPDatabase,
    private readonly table: PageTable<T>,
    private readonly reader: ValueReader<T>,
  ) {
    // Strict: complete means on the disk, so a power cut cannot take back a reported success.
    this.raw = database.transaction(['pages', 'attachments', 'damaged'], 'readwrite', {
      durability: 'strict',
    });
  }

  get isNew(): boolean {
    return this.table.isNew;
  }

  attachment(key: string): Promise<unknown> {
    return this.reader.value(this.raw.objectStore('attachments'), key);
  }

  /** A timer would let the transaction commit. A request ends the task and keeps it open. */
  pause(): Promise<unknown> {
    return this.raw.objectStore('pages').getKey(-1);
  }

  async run(work: (transaction: this) => Promise<void>): Promise<void> {
    try {
      await Promise.all([this.catchUp().then(() => work(this)), this.raw.done]);
    } catch (error) {
      // When the browser aborts, requests fail with a bare AbortError. The cause is kept here.
      const cause: unknown = this.raw.error ?? error;
      this.abort();
      throw cause;
    }
    this.table.accept(this.written);
  }

  async apply(change: Change<T>): Promise<void> {
    const attachments = this.raw.objectStore('attachments');
    for (const [key, value] of change.attachments ?? []) {
      await (value === null ? attachments.delete(key) : attachments.put(value, key));
    }
    await this.write(await this.table.draft(change, this));
  }

  replaceAll(items: readonly T[]): Promise<void> {
    return this.write(this.table.draftAll(items));
  }

  async clear(): Promise<void> {
    await this.replaceAll([]);
    await this.raw.objectStore('attachments').clear();
    await this.raw.objectStore('damaged').clear();
  }

  private async catchUp(): Promise<void> {
    const pages = this.raw.objectStore('pages');
    const numbers = await pages.index('revision').getAllKeys(revisionsAfter(this.table.revision));
    const found = await this.reader.pages(pages, numbers, (page) => this.table.compare(page));
    found.sort((a, b) => a.page.number - b.page.number);
    this.table.accept(found.map(({ page }) => page));
    this.missed = {
      put: ([] as T[]).concat(...found.map(({ put }) => put)),
      remove: ([] as string[]).concat(...found.map(({ remove }) => remove)),
    };
  }

  private async write(drafts: Drafts<T>): Promise<void> {
    for (const damage of this.table.damage()) {
      await this.raw.objectStore('damaged').add(damage);
      if (!drafts.has(damage.page)) drafts.set(damage.page, this.table.itemsOf(damage.page));
    }
    const revision = this.table.revision + 1;
    let previous: Promise<unknown> | undefined;
    for (const [number, items] of drafts) {
      const page: StoredPage = { revision, json: JSON.stringify(items) };
      const current = this.raw.objectStore('pages').put(page, number);
      // A failed request aborts the transaction, which reports it.
      current.catch(() => undefined);
      // Waiting one page behind ends the task, and the browser stores while the next is written out.
      await previous;
      previous = current;
      this.written.push({ number, revision, items, damage: [] });
    }
  }

  private abort(): void {
    try {
      this.raw.abort();
    } catch {
      // The browser has ended it already.
    }
  }
}
