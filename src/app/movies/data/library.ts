import { computed, effect, inject, Injector, Service, signal } from '@angular/core';
import { asOwn } from '../domain/example/example';
import { Movie } from '../domain/movie';
import { Poster } from '../domain/movie-parts';
import { newId } from '../domain/new-id';
import { UserRecord } from '../domain/user-record';
import { StoredList } from '../../kit/list-and-store/list/stored-list';
import { STORAGE_REGIME } from '../../platform/storage-regime';
import { BackupLog } from './backup-log';
import { fillIfNew } from './first-visit';
import { ConflictError, OutdatedBatchError } from './library-errors';
import { LibraryWrite } from './library-write';
import { OldSavedFilters } from './old-saved-filters';
import { revert, sameMovie } from './revisions';
import { SampleMovies } from './sample-movies';
import { isFromSample, SampleTracker } from './sample-tracker';
import { MovieStorage } from './storage/movie-storage';
import { StorageStatus } from './storage/storage-status';

export { ConflictError } from './library-errors';

/** Takes one write back, and leaves alone whatever was changed since. */
export type Undo = () => Promise<void>;

export interface SaveOptions {
  /** The movie that the edit began from. Leave it out to overwrite whatever is stored. */
  readonly base?: Movie;
  /** Null removes the poster. Leave it out to keep the stored one. */
  readonly poster?: Poster | null;
}

export interface Batch {
  readonly put?: readonly Movie[];
  readonly remove?: readonly string[];
  /** By the `posterId` of a movie in `put`. */
  readonly posters?: ReadonlyMap<string, Poster>;
  /** Each replaces the record at its collection and key. A value of null removes that. */
  readonly records?: readonly UserRecord[];
  /** The `movies()` that the batch was worked out against. It is refused if they have changed. */
  readonly basis?: readonly Movie[];
}

/**
 * The user's movies. Each write is one transaction over the freshest stored movies. It resolves
 * once that is complete, or rejects with a message fit to show and changes nothing.
 */
@Service()
export class Library {
  private readonly storage = inject(MovieStorage);
  private readonly oldSavedFilters = inject(OldSavedFilters);
  private readonly status = inject(StorageStatus);
  private readonly backupLog = inject(BackupLog);
  private readonly injector = inject(Injector);
  private readonly list = signal<StoredList<Movie> | null>(null);
  private readonly sample = new SampleTracker();
  private readonly addedPosters = signal<ReadonlySet<string>>(new Set());
  private opening?: Promise<StoredList<Movie>>;

  /** A new array after each change. Untouched movies keep their identity and order. */
  readonly movies = computed(() => this.list()?.items() ?? []);

  /** The user's things that are not movies, of every collection. `Records` gives them types. */
  readonly records = this.storage.records;

  /** Whether there is anything that reloading the sample would not bring back. */
  readonly hasOwnData = computed(
    () => this.records().length > 0 || this.movies().some(({ sample }) => !sample),
  );

  readonly isOpen = computed(() => this.list() !== null);
  readonly sampleState = this.sample.state;

  /** The ids that `addPosters` has brought, so that what is on screen can look again. */
  readonly latePosters = this.addedPosters.asReadonly();

  constructor() {
    // An app that was just installed has advice for an empty library too.
    const isInstalled = inject(STORAGE_REGIME) === 'safari-app';
    effect(() =>
      this.status.needsSafekeeping.set(this.isOpen() && (isInstalled || this.hasOwnData())),
    );
  }

  /** Call it as often as you like. After a failure it tries again. */
  async open(): Promise<void> {
    await this.opened();
  }

  get(id: string): Movie | undefined {
    return this.list()?.get(id);
  }

  async poster(posterId: string): Promise<Poster | null> {
    return this.storage.poster(posterId);
  }

  /** For pictures that arrive after their movies. One that no movie names is left out. */
  async addPosters(posters: ReadonlyMap<string, Poster>): Promise<void> {
    await this.write((write) => write.supplyPosters(this.movies()), posters);
    this.addedPosters.update((ids) => new Set([...ids, ...posters.keys()]));
  }

  /** `change` gets a copy of each movie. `records` are written along with them. */
  edit(
    ids: string | readonly string[],
    change: (movie: Movie) => void,
    records: readonly UserRecord[] = [],
  ): Promise<Undo> {
    return this.write(async (write) => {
      await write.putRecords(records);
      await write.revise(new Set(typeof ids === 'string' ? [ids] : ids), (id) => {
        const before = this.get(id);
        if (!before && typeof ids === 'string') throw new ConflictError(undefined);
        if (!before) return null;
        const after = before.copy();
        change(after);
        return sameMovie(before, after) ? null : { before, after: asOwn(before, after) };
      });
    });
  }

  /** Adds or replaces a movie. Rejects with `ConflictError` if the stored one is not `base`. */
  async save(movie: Movie, { base, poster }: SaveOptions = {}): Promise<Movie> {
    // What could not be read back is refused now, and not found damaged on the next visit.
    const own = asOwn(this.get(movie.id) ?? movie, movie.copy());
    const after = this.storage.revive({ ...own.toJSON(), id: movie.id || newId() });
    const posterId = newId();
    await this.write(
      (write) =>
        write.revise([after.id], (id) => {
          const before = this.get(id);
          if (base && !(before && sameMovie(before, base))) throw new ConflictError(before);
          after.posterId = poster === undefined ? (before?.posterId ?? null) : poster && posterId;
          return { before, after };
        }),
      new Map(poster ? [[posterId, poster]] : []),
    );
    return after;
  }

  remove(ids: readonly string[]): Promise<Undo> {
    return this.apply({ remove: ids });
  }

  /** Puts and removes any number of movies and records, all or nothing. The movies are not copied. */
  apply({ put = [], remove = [], records = [], posters, basis }: Batch): Promise<Undo> {
    return this.write(async (write) => {
      if (basis && basis !== this.movies()) throw new OutdatedBatchError();
      await write.putRecords(records);
      const removing = new Set(remove);
      await write.revise(put, (after) => {
        removing.delete(after.id);
        return { before: this.get(after.id), after };
      });
      await write.revise(removing, (id) => {
        const before = this.get(id);
        return before ? { before } : null;
      });
    }, posters);
  }

  removeSample(keepEdited: boolean): Promise<Undo> {
    return this.write((write) =>
      write.revise(this.movies(), (before) =>
        before.sample || (!keepEdited && isFromSample(before)) ? { before } : null,
      ),
    );
  }

  /** Brings back the sample movies that are missing. Those that the user edited stay as they are. */
  async reloadSample(): Promise<Undo> {
    const sample = await this.injector.get(SampleMovies).fetch();
    return this.write((write) =>
      write.revise(sample, (after) => (this.get(after.id) ? null : { after })),
    );
  }

  /** Deletes every movie, poster and record for good. The sample does not come back by itself. */
  async erase(): Promise<void> {
    const list = await this.opened();
    await this.storage.explained(() => list.clear());
    this.storage.noteRecords([]);
    await this.storage.reviewDamage();
  }

  private opened(): Promise<StoredList<Movie>> {
    return (this.opening ??= this.storage
      .explained(() => this.load())
      .catch((error: unknown) => {
        this.opening = undefined;
        throw error;
      }));
  }

  private async load(): Promise<StoredList<Movie>> {
    const list = await this.storage.open();
    await fillIfNew(list, () => this.injector.get(SampleMovies).fetch());
    await this.oldSavedFilters.move((change) =>
      this.writeTo(list, (write) => write.reviseRecords(change)),
    );
    this.sample.follow(list);
    this.list.set(list);
    return list;
  }

  private async write(
    gather: (write: LibraryWrite) => Promise<void>,
    posters?: ReadonlyMap<string, Poster>,
  ): Promise<Undo> {
    return this.writeTo(await this.opened(), gather, posters);
  }

  private async writeTo(
    list: StoredList<Movie>,
    gather: (write: LibraryWrite) => Promise<void>,
    posters?: ReadonlyMap<string, Poster>,
  ): Promise<Undo> {
    let write!: LibraryWrite;
    await this.storage.explained(() =>
      list.transact(async (transaction) => {
        write = new LibraryWrite(transaction, posters);
        await gather(write);
        return write.toChange(list.items().length);
      }),
    );
    if (write.records?.revisions.length) this.storage.noteRecords(write.records.all());
    if (write.revisions.length || write.records?.revisions.length) this.backupLog.noteChange();
    return this.undoOf(write);
  }

  private undoOf({ revisions, records, displacedPosters }: LibraryWrite): Undo {
    return async () => {
      await this.write(async (write) => {
        if (records) await write.reviseRecords((table) => table.revert(records.revisions));
        await write.revise(revisions, (revision) => {
          const { id } = (revision.after ?? revision.before) as Movie;
          return revert(revision, this.get(id));
        });
      }, displacedPosters);
    };
  }
}
