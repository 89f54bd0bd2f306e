import { wrap } from 'idb';
import { DatabaseConnection } from '@platform/database-connection';
import { Migration } from '@platform/open-database';
import { SyncStore } from './replica/sync-store';
import { SyncError } from './server/problems';

const NAME = 'reelbook-sync';
const VALUES = 'values';
const OWNER = 'owner';
const MIGRATIONS: Migration[] = [({ db }) => void db.createObjectStore(VALUES)];

/** Sync's state and the password. They are apart from the library, so no backup can hold them. */
export class SyncDatabase implements SyncStore {
  private readonly connection: DatabaseConnection;
  private owner?: string;

  constructor(factory: IDBFactory) {
    this.connection = new DatabaseConnection(factory, NAME, MIGRATIONS);
  }

  /** From now on, `put` fails once another has claimed it: a frozen tab cannot wake and write. */
  async claim(owner: string): Promise<void> {
    await this.put(new Map([[OWNER, owner]]));
    this.owner = owner;
  }

  get<T>(key: string): Promise<T | undefined> {
    return this.connection.use((database) => wrap(database).get(VALUES, key) as Promise<T>);
  }

  put(values: ReadonlyMap<string, unknown>): Promise<void> {
    return this.connection.use(async (database) => {
      const { store, done } = wrap(database).transaction(VALUES, 'readwrite');
      const write = async (): Promise<void> => {
        if (this.owner && this.owner !== (await store.get(OWNER))) {
          throw new SyncError('superseded');
        }
        for (const [key, value] of values) {
          // A failed request aborts the transaction, which reports the cause.
          (value === undefined ? store.delete(key) : store.put(value, key)).catch(() => undefined);
        }
      };
      await Promise.all([write(), done]);
    });
  }

  clear(): Promise<void> {
    return this.connection.use((database) => wrap(database).clear(VALUES));
  }
}
