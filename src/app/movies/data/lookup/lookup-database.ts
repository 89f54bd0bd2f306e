import { DestroyRef, inject, Service } from '@angular/core';
import { DBSchema, IDBPDatabase, wrap } from 'idb';
import { INDEXED_DB } from '@platform/browser-storage';
import { DatabaseConnection } from '@platform/database-connection';
import { Migration } from '@platform/open-database';
import { StorageError } from '@platform/storage-error';
import { CalendarDate } from '../../domain/calendar-date';
import { Outcome } from '../../domain/lookup/outcome';
import { Poster } from '../../domain/movie-parts';
import { DATABASE_NAME } from '../storage/movie-storage';

interface Schema extends DBSchema {
  outcomes: { key: string; value: Outcome };
  posters: {
    key: string;
    value: Poster & { readonly date: CalendarDate };
    indexes: { date: CalendarDate };
  };
}

const MIGRATIONS: readonly Migration[] = [
  ({ db }) => {
    db.createObjectStore('outcomes', { keyPath: 'movieId' });
    db.createObjectStore('posters').createIndex('date', 'date');
  },
];

/** What the lookup keeps on this device only. It can all be fetched again, so no backup has it. */
@Service()
export class LookupDatabase {
  private readonly factory = inject(INDEXED_DB);
  private readonly connection =
    this.factory &&
    new DatabaseConnection(this.factory, `${inject(DATABASE_NAME)}-lookup`, MIGRATIONS);

  constructor() {
    inject(DestroyRef).onDestroy(() => this.connection?.close());
  }

  /** Gives undefined in a browser that stores nothing, where the library is in memory too. */
  async use<T>(work: (database: IDBPDatabase<Schema>) => Promise<T>): Promise<T | undefined> {
    let isOpen = false;
    try {
      return await this.connection?.use((database) => {
        isOpen = true;
        return work(wrap(database) as IDBPDatabase<Schema>);
      });
    } catch (error) {
      if (!(error instanceof DOMException)) throw error;
      if (error.name === 'QuotaExceededError') throw new StorageError('full', error);
      if (isOpen) throw new StorageError('other', error);
      return undefined;
    }
  }

  async clear(): Promise<void> {
    await this.use((it) => Promise.all([it.clear('outcomes'), it.clear('posters')]));
  }
}
