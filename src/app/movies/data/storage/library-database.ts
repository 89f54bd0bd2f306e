import { WritableSignal } from '@angular/core';
import { IndexedDbStore } from '@kit/list-and-store/indexed-db/indexed-db-store';
import { Damage } from '@kit/list-and-store/indexed-db/stored-page';
import { Plan, Store } from '@kit/list-and-store/list/store';
import { DatabaseConnection } from '@platform/database-connection';
import { DatabaseGoneError } from '@platform/open-database';
import { Movie } from '../../domain/movie';
import { MIGRATIONS } from './migrations';
import { StorageCondition } from './storage-status';

interface Options {
  readonly revive: (json: unknown) => Movie;
  readonly condition: WritableSignal<StorageCondition>;
  readonly onDrop: () => unknown;
}

/** The movies in IndexedDB, over as many connections as the browser makes it take. */
export class LibraryDatabase implements Store<Movie> {
  private readonly connection: DatabaseConnection;
  /** Made by the first connection, before any work runs. */
  private pages!: IndexedDbStore<Movie>;

  constructor(
    factory: IDBFactory,
    name: string,
    private readonly options: Options,
  ) {
    const { condition, onDrop } = options;
    this.connection = new DatabaseConnection(factory, name, MIGRATIONS, {
      // A new database would get only the pages that change, and pass for the whole library.
      recreate: false,
      onOpen: (database) => this.adopt(database),
      onWaiting: (isWaiting) => {
        if (isWaiting) condition.set('blocked');
        else if (condition() === 'blocked') condition.set('fine');
      },
      onClose: (reason) => {
        if (reason === 'dropped') onDrop();
        else this.end(reason === 'upgraded' ? 'closed' : 'cleared');
      },
    });
  }

  open(): Promise<this> {
    return this.connection.use(() => Promise.resolve(this));
  }

  close(): void {
    this.connection.close();
  }

  load(): Promise<readonly Movie[]> {
    return this.use(() => this.pages.load());
  }

  saveAll(movies: readonly Movie[]): Promise<void> {
    return this.use(() => this.pages.saveAll(movies));
  }

  add(movies: readonly Movie[]): Promise<void> {
    return this.use(() => this.pages.add(movies));
  }

  clear(): Promise<void> {
    return this.use(() => this.pages.clear());
  }

  /** A write that got past its plan may have been stored, and would log its viewing twice. */
  update(plan: Plan<Movie>): Promise<void> {
    let isPlanned = false;
    const planOnce: Plan<Movie> = async (transaction) => {
      const change = await plan(transaction);
      isPlanned = true;
      return change;
    };
    return this.use(
      () => this.pages.update(planOnce),
      () => !isPlanned,
    );
  }

  attachment(key: string): Promise<unknown> {
    return this.use(() => this.pages.attachment(key));
  }

  damaged(): Promise<Damage[]> {
    return this.use(() => this.pages.damaged());
  }

  /** As `DatabaseConnection.use`: `work` may run twice, unless `canRepeat` says no. */
  private async use<T>(
    work: (database: IDBDatabase) => Promise<T>,
    canRepeat?: () => boolean,
  ): Promise<T> {
    try {
      return await this.connection.use(work, canRepeat);
    } catch (error) {
      // Either can happen unheard, while this tab has no connection.
      if (error instanceof DatabaseGoneError) this.end('cleared');
      if ((error as Error).name === 'VersionError') this.end('closed');
      throw error;
    }
  }

  private async adopt(database: IDBDatabase): Promise<void> {
    if (!this.pages) this.pages = new IndexedDbStore(database, { revive: this.options.revive });
    else if (!(await this.pages.reconnect(database))) throw new DatabaseGoneError();
  }

  private end(condition: 'closed' | 'cleared'): void {
    this.close();
    this.options.condition.set(condition);
  }
}
