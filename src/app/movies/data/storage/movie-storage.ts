import { DestroyRef, DOCUMENT, inject, InjectionToken, Service, signal } from '@angular/core';
import { Subject } from 'rxjs';
import { Movie } from '../../domain/movie';
import { Poster } from '../../domain/movie-parts';
import { UserRecord } from '../../domain/user-record';
import { MemoryStore } from '@kit/list-and-store/memory/memory-store';
import { Store } from '@kit/list-and-store/list/store';
import { StoredList } from '@kit/list-and-store/list/stored-list';
import { ModelTransformer } from '@kit/rich-models/model-transformer';
import { identified } from '../library-errors';
import { FirstScreens } from '../first-screens';
import { MOVIE_TYPE } from '../movie-type';
import { RECORDS_KEY, RecordTable, sameJson } from '../record-table';
import { INDEXED_DB, OPEN_CHANNEL } from '@platform/browser-storage';
import { keepInStep } from './keep-in-step';
import { LibraryDatabase } from './library-database';
import { MigrationError } from '@platform/open-database';
import { StorageError } from '@platform/storage-error';
import { StorageStatus } from './storage-status';

const HIDES_A_LIBRARY = ['VersionError', 'QuotaExceededError'];

export const DATABASE_NAME = new InjectionToken('DATABASE_NAME', { factory: () => 'reelbook' });

/** Provide this to keep the library somewhere other than IndexedDB. */
export const OPEN_MOVIE_STORE = new InjectionToken<() => Promise<Store<Movie>>>('OPEN_MOVIE_STORE');

/** Connects the list of movies to the best store there is, and keeps it in step with other tabs. */
@Service()
export class MovieStorage {
  private readonly openProvided = inject(OPEN_MOVIE_STORE, { optional: true });
  private readonly indexedDb = inject(INDEXED_DB);
  private readonly name = inject(DATABASE_NAME);
  private readonly openChannel = inject(OPEN_CHANNEL);
  private readonly status = inject(StorageStatus);
  private readonly firstScreens = inject(FirstScreens);
  private readonly transformer = inject(ModelTransformer);
  private readonly Movie = inject(MOVIE_TYPE);
  private readonly document = inject(DOCUMENT);
  private readonly destroyRef = inject(DestroyRef);
  private store?: Store<Movie>;
  private list?: StoredList<Movie>;
  private readonly knownRecords = signal<readonly UserRecord[]>([], { equal: sameJson });
  private readonly recordsSaved = new Subject<void>();

  readonly records = this.knownRecords.asReadonly();

  async open(): Promise<StoredList<Movie>> {
    this.store ??= await (this.openProvided?.() ?? this.openStore());
    this.list ??= this.listOver(this.store);
    await this.list.load();
    this.knownRecords.set(new RecordTable(await this.store.attachment?.(RECORDS_KEY)).all());
    void this.reviewDamage();
    return this.list;
  }

  /** Call it when a transaction that changed the records is complete. */
  noteRecords(records: readonly UserRecord[]): void {
    this.knownRecords.set(records);
    this.recordsSaved.next();
  }

  /** Makes a movie from its stored form, or throws if that is not a movie. */
  revive(json: unknown): Movie {
    return identified(this.transformer.transform(json, this.Movie));
  }

  async poster(id: string): Promise<Poster | null> {
    const poster = await this.explained(async () => this.store?.attachment?.(id));
    return (poster as Partial<Poster> | undefined)?.bytes instanceof Uint8Array
      ? (poster as Poster)
      : null;
  }

  /** Any transaction takes in the movies that other tabs wrote. This one reads the records too. */
  async catchUp(): Promise<void> {
    await this.list?.transact(async (transaction) => {
      this.knownRecords.set(new RecordTable(await transaction.attachment(RECORDS_KEY)).all());
      return {};
    });
  }

  /** Runs `work`, and puts a failure of the browser's storage into the user's words. */
  async explained<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof DOMException)) throw error;
      const condition = this.status.condition();
      if (condition === 'closed' || condition === 'cleared') {
        throw new StorageError(condition, error);
      }
      if (error.name === 'VersionError') throw new StorageError('newer', error);
      if (error.name !== 'QuotaExceededError') throw new StorageError('other', error);
      this.status.condition.set('full');
      throw new StorageError('full', error);
    }
  }

  async reviewDamage(): Promise<void> {
    if (!(this.store instanceof LibraryDatabase)) return;
    this.status.noteDamage(await this.store.damaged().catch(() => this.status.damage()));
  }

  private async openStore(): Promise<Store<Movie>> {
    const database =
      this.indexedDb &&
      new LibraryDatabase(this.indexedDb, this.name, {
        revive: (json) => this.revive(json),
        condition: this.status.condition,
        // Finds out at once whether the library is still there. A hidden tab waits until it shows.
        onDrop: () => !this.document.hidden && this.refresh(),
      });
    this.destroyRef.onDestroy(() => database?.close());
    try {
      if (database) return await database.open();
    } catch (error) {
      // Showing the sample in the place of a library would mislead.
      if (error instanceof MigrationError || HIDES_A_LIBRARY.includes((error as Error).name))
        throw error;
    }
    this.status.condition.set('unavailable');
    return new MemoryStore();
  }

  // A refresh that fails loses nothing: every write catches up before it changes anything.
  private async refresh(): Promise<void> {
    await this.catchUp().catch(() => undefined);
  }

  private listOver(store: Store<Movie>): StoredList<Movie> {
    const list = new StoredList(store);
    if (!(store instanceof LibraryDatabase)) return list;

    const inStep = keepInStep(
      list,
      this.recordsSaved,
      this.openChannel(this.name),
      this.document,
      () => this.refresh(),
    );
    this.destroyRef.onDestroy(() => inStep.unsubscribe());
    list.events.subscribe(({ type, items }) => {
      if (type !== 'saved') return;
      this.firstScreens.forget();
      if (this.status.condition() === 'full') this.status.condition.set('fine');
      if (items.some((movie) => !movie.sample)) void this.status.requestPersistence();
    });
    return list;
  }
}
