import { abortOnFreeze } from './abort-on-freeze';
import { Migration, openDatabase, OpenOptions } from './open-database';

/** What requests fail with when the browser has ended the connection under them. */
const SIGNS_OF_A_DROP = ['InvalidStateError', 'UnknownError', 'AbortError'];

export interface ConnectionOptions extends Pick<OpenOptions, 'onWaiting'> {
  /** Whether a database that has gone since it was last open is made afresh. It is by default. */
  readonly recreate?: boolean;
  /** Sees each new connection before any work does, and throws to refuse it. */
  readonly onOpen?: (database: IDBDatabase) => void | Promise<void>;
  /** `dropped` is the browser's doing, and the others are another tab's. */
  readonly onClose?: (reason: 'dropped' | 'upgraded' | 'deleted') => void;
}

/**
 * A database that opens when it is first used, and again whenever its connection has ended. WebKit
 * ends those of background tabs, sometimes without an event.
 */
export class DatabaseConnection {
  private current?: Promise<IDBDatabase>;
  private wasOpen = false;
  private isClosed = false;

  constructor(
    private readonly factory: IDBFactory,
    private readonly name: string,
    private readonly migrations: readonly Migration[],
    private readonly options: ConnectionOptions = {},
  ) {}

  /**
   * Runs `work`, and once more on a new connection if the browser dropped this one. Work that may
   * have been committed, and must not happen twice, says so through `canRepeat`.
   */
  async use<T>(
    work: (database: IDBDatabase) => Promise<T>,
    canRepeat: () => boolean = () => true,
  ): Promise<T> {
    const connection = this.connect();
    const database = await connection;
    try {
      return await work(database);
    } catch (error) {
      if (!(error instanceof DOMException && SIGNS_OF_A_DROP.includes(error.name))) throw error;
      this.release(connection, database);
      if (!canRepeat()) throw error;
      return work(await this.connect());
    }
  }

  /** For good. Transactions that have begun still finish. */
  close(): void {
    this.isClosed = true;
    this.current?.then((database) => database.close()).catch(() => undefined);
    this.current = undefined;
  }

  private connect(): Promise<IDBDatabase> {
    if (this.isClosed) {
      return Promise.reject(new DOMException('The database was closed.', 'InvalidStateError'));
    }
    if (this.current) return this.current;
    const connection: Promise<IDBDatabase> = this.open((database) =>
      this.release(connection, database),
    ).catch((error: unknown) => {
      if (this.current === connection) this.current = undefined;
      throw error;
    });
    return (this.current = connection);
  }

  private async open(release: (database: IDBDatabase) => void): Promise<IDBDatabase> {
    const { recreate = true, onWaiting, onOpen, onClose } = this.options;
    const create = recreate || !this.wasOpen;
    const database = await openDatabase(this.factory, this.name, this.migrations, {
      create,
      onWaiting,
    });
    this.wasOpen = true;
    abortOnFreeze(database);
    // An open connection would block another tab's upgrade for as long as this tab lives.
    database.onversionchange = ({ newVersion }) => {
      release(database);
      onClose?.(newVersion === null ? 'deleted' : 'upgraded');
    };
    database.onclose = () => {
      release(database);
      onClose?.('dropped');
    };
    try {
      await onOpen?.(database);
    } catch (error) {
      database.close();
      throw error;
    }
    return database;
  }

  private release(connection: Promise<IDBDatabase>, database: IDBDatabase): void {
    database.close();
    if (this.current === connection) this.current = undefined;
  }
}
