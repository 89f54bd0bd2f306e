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

/** The database no longer exists, and was not to be made afresh. */
export class DatabaseGoneError extends DOMException {
  constructor() {
    super('The database was deleted.', 'NotFoundError');
  }
}

export interface OpenOptions {
  /** Whether a database that does not exist is made. It is by default. */
  readonly create?: boolean;
  /** Called with true when another tab holds up the opening, and with false when that is over. */
  readonly onWaiting?: (isWaiting: boolean) => void;
}

// There is no `blocked` event behind a frozen tab, or behind another tab's blocked upgrade.
const SILENT_WAIT_MS = 5000;

/** Opens a database at the version of its last migration, running those that it lacks. */
export function openDatabase(
  factory: IDBFactory,
  name: string,
  migrations: readonly Migration[],
  { create = true, onWaiting }: OpenOptions = {},
): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = factory.open(name, migrations.length);
    const silence = setTimeout(() => onWaiting?.(true), SILENT_WAIT_MS);
    const stopWaiting = (): void => {
      clearTimeout(silence);
      onWaiting?.(false);
    };
    let holdsData = false;
    let failure: unknown;

    const upgrade = async (transaction: IDBTransaction, from: number): Promise<void> => {
      holdsData = from > 0;
      try {
        if (!holdsData && !create) throw new DatabaseGoneError();
        for (const migrate of migrations.slice(from)) await migrate(transaction);
      } catch (error) {
        failure = error;
        if (!transaction.error) transaction.abort();
      }
    };
    request.onblocked = () => onWaiting?.(true);
    request.onupgradeneeded = ({ oldVersion }) => {
      stopWaiting();
      void upgrade(request.transaction as IDBTransaction, oldVersion);
    };
    request.onsuccess = () => {
      stopWaiting();
      resolve(request.result);
    };
    request.onerror = () => {
      stopWaiting();
      if (failure instanceof DatabaseGoneError) reject(failure);
      else reject(holdsData ? new MigrationError(failure ?? request.error) : request.error!);
    };
  });
}
