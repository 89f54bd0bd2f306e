import { IDBPDatabase, wrap } from 'idb';
import { PageTable } from './page-table';
import { PageTransaction } from './page-transaction';
import { answerQuery, Query, QueryPage } from '../list/query';
import { Keyed, Plan, Store } from '../list/store';
import { Damage, revisionsAfter } from './stored-page';
import { ValueReader } from './value-reader';

/** How an `IndexedDbStore` reads and groups its items. */
export interface IndexedDbOptions<T> {
  /** Makes an item from its parsed JSON, and throws if that is damaged. */
  readonly revive: (json: unknown) => T;
  /** The most items in one page. The default is 500. */
  readonly pageSize?: number;
}

/** Keeps items in pages, which are far quicker to write and read than a record for each item. */
export class IndexedDbStore<T extends Keyed> implements Store<T> {
  /** Call this when the database is first made. */
  static createSchema(database: IDBDatabase): void {
    database.createObjectStore('pages').createIndex('revision', 'revision');
    database.createObjectStore('attachments');
    database.createObjectStore('damaged', { autoIncrement: true });
  }

  private database: IDBPDatabase;
  private readonly reader: ValueReader<T>;
  private table?: PageTable<T>;

  constructor(
    database: IDBDatabase,
    private readonly options: IndexedDbOptions<T>,
  ) {
    this.database = wrap(database);
    this.reader = new ValueReader(options.revive);
  }

  /**
   * Carries on over a new connection, after the browser ended the last. Gives false, and changes
   * nothing, if the database lacks writes that this store has seen, as after it was cleared.
   */
  async reconnect(database: IDBDatabase): Promise<boolean> {
    const next = wrap(database);
    const seen = this.table?.revision;
    if (seen && !(await next.countFromIndex('pages', 'revision', revisionsAfter(seen - 1)))) {
      return false;
    }
    this.database = next;
    return true;
  }

  /** Every item that can be read, in order. What is damaged is put aside. */
  async load(): Promise<readonly T[]> {
    const table = (this.table = await this.readTable());
    // If there is no room to put the damage aside now, it stays in its page until the next write.
    if (table.damage().length) await this.update(() => ({})).catch(() => undefined);
    return table.items();
  }

  /** Replaces every item. */
  saveAll(items: readonly T[]): Promise<void> {
    return this.write((transaction) => transaction.replaceAll(items));
  }

  /** Puts items at the end. */
  add(items: readonly T[]): Promise<void> {
    return this.update(() => ({ put: items }));
  }

  /** Removes every item and attachment, and all that was put aside. */
  clear(): Promise<void> {
    return this.write((transaction) => transaction.clear());
  }

  /** Runs the plan and makes its change, in one transaction. */
  update(plan: Plan<T>): Promise<void> {
    return this.write(async (transaction) => transaction.apply(await plan(transaction)));
  }

  /** One page of answers. `token` is the `next` of the page before. */
  async query(query: Query<T>, token?: string): Promise<QueryPage<T>> {
    return answerQuery((await this.readTable()).items(), query, token);
  }

  /** The value kept under `key`, or undefined. */
  attachment(key: string): Promise<unknown> {
    return this.database.get('attachments', key);
  }

  /** All that was found damaged, and kept aside so that the rest could be read. */
  async damaged(): Promise<Damage[]> {
    const kept = (await this.database.getAll('damaged')) as Damage[];
    return kept.concat(this.table?.damage() ?? []);
  }

  private async readTable(): Promise<PageTable<T>> {
    const [pages] = await this.reader.retrying(() => {
      const transaction = this.database.transaction(['pages']);
      const store = transaction.objectStore('pages');
      const reading = store
        .getAllKeys()
        .then((keys) => this.reader.pages(store, keys, (page) => page));
      return Promise.all([reading, transaction.done]);
    });
    const table = new PageTable<T>(this.options.pageSize ?? 500);
    table.accept(pages);
    return table;
  }

  private async write(work: (transaction: PageTransaction<T>) => Promise<void>): Promise<void> {
    const table = (this.table ??= await this.readTable());
    return this.reader.retrying(() =>
      new PageTransaction(this.database, table, this.reader).run(work),
    );
  }
}
