/** Runs inside the upgrade transaction: if it throws, the database stays at its old version. */
export type Migration = (upgrade: IDBTransaction) => void | Promise<void>;

/** A step of an upgrade failed, and the whole upgrade was rolled back. */
export class MigrationError extends Error {
  override readonly name = 'MigrationError';

  constructor(cause: unknown) {
    super('Your library could not be upgraded for this version of Reelbook. It is unchanged.', {
      cause,
    });
  }
}

/** Opens a database at the version of its last migration, running those that it lacks. */
export function openDatabase(
  factory: IDBFactory,
  name: string,
  migrations: readonly Migration[],
): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = factory.open(name, migrations.length);
    let holdsData = false;
    let failure: unknown;

    const upgrade = async (transaction: IDBTransaction, from: number): Promise<void> => {
      holdsData = from > 0;
      try {
        for (const migrate of migrations.slice(from)) await migrate(transaction);
      } catch (error) {
        failure = error;
        if (!transaction.error) transaction.abort();
      }
    };
    request.onupgradeneeded = ({ oldVersion }) =>
      upgrade(request.transaction as IDBTransaction, oldVersion);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () =>
      reject(holdsData ? new MigrationError(failure ?? request.error) : (request.error as Error));
  });
}
