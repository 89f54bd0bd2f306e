import { DestroyRef, inject, Service } from '@angular/core';
import { wrap } from 'idb';
import { INDEXED_DB } from '@platform/browser-storage';
import { DatabaseConnection } from '@platform/database-connection';
import { DATABASE_NAME } from '../storage/movie-storage';
import { Generation } from './generations';

const STORE = 'ledger';
const KEY = 'folder';

export interface Ledger {
  readonly folder: FileSystemDirectoryHandle;
  /** Newest first. Nothing else in the folder is ever deleted, another browser's backups included. */
  readonly generations: readonly Generation[];
}

/** The chosen folder, and what was written to it. Only IndexedDB can keep a folder's handle. */
@Service()
export class FolderLedger {
  private readonly name = `${inject(DATABASE_NAME)}-backups`;
  private readonly factory = inject(INDEXED_DB);
  private readonly connection =
    this.factory &&
    new DatabaseConnection(this.factory, this.name, [({ db }) => void db.createObjectStore(STORE)]);

  constructor() {
    inject(DestroyRef).onDestroy(() => this.connection?.close());
  }

  async read(): Promise<Ledger | undefined> {
    return this.connection?.use(
      (database) => wrap(database).get(STORE, KEY) as Promise<Ledger | undefined>,
    );
  }

  async write(ledger: Ledger): Promise<void> {
    if (!this.connection) throw new Error('This browser cannot remember a folder.');
    await this.connection.use((database) => wrap(database).put(STORE, ledger, KEY));
  }

  async clear(): Promise<void> {
    await this.connection?.use((database) => wrap(database).clear(STORE));
  }

  /** One tab at a time. Every browser with a folder picker has locks. */
  exclusively<T>(work: () => Promise<T>): Promise<T> {
    return navigator.locks.request(this.name, work);
  }
}
