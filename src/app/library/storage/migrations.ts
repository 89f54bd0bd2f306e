import { IndexedDbStore } from '../../kit/list-and-store/indexed-db-store';

/** Runs inside the upgrade transaction: if it throws, the database stays at its old version. */
export type Migration = (upgrade: IDBTransaction) => void | Promise<void>;

/**
 * Step N makes version N of the database from the version before. To change what is stored, add a
 * step at the end, and never edit one that was released.
 */
export const MIGRATIONS: readonly Migration[] = [({ db }) => IndexedDbStore.createSchema(db)];
