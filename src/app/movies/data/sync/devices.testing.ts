import { Movie, MovieRecord } from '../../domain/movie';
import { Poster } from '../../domain/movie-parts';
import { addressOf } from '../../domain/user-record';
import { hydrate } from '@kit/rich-models/hydrate';
import { hash } from './cells/hash';
import { SyncEngine } from './engine/sync-engine';
import { Answer } from './replica/deletions';
import { isMovieKey, movieKey } from './replica/keys';
import { Change, LibraryPort } from './replica/library-port';
import { Replica } from './replica/replica';
import { Bytes, Files } from './server/files';
import { SyncError } from './server/problems';
import { SyncFolder } from './server/sync-folder';

/** A server's disk, and the time that all devices share. */
export class World {
  readonly files = new Map<string, Bytes>();
  time = 1_800_000_000_000;

  paths(pattern: RegExp) {
    return [...this.files.keys()].filter((path) => pattern.test(path));
  }

  device(name: string, movies: MovieRecord[] = []) {
    const device = new TestDevice(this, name);
    for (const movie of movies) device.add(movie);
    return device;
  }
}

/** A device with its library in memory, and a connection, a disk and a tab that can all fail. */
export class TestDevice {
  readonly texts = new Map<string, string>();
  readonly posters = new Map<string, Poster>();
  readonly originals = new Map<string, string>();
  stored = new Map<string, unknown>();
  /** How many more requests get through. The next is cut off, and an upload leaves half a file. */
  requestsLeft = Infinity;
  /** How many more times sync can save its state. */
  savesLeft = Infinity;
  clockError = 0;
  isDamaged = false;
  beforeCommit?: () => void;
  /** Bytes up and down. */
  traffic = 0;

  private engine?: Promise<SyncEngine>;
  private editTime = 0;

  constructor(
    private readonly world: World,
    readonly name: string,
  ) {}

  get movies(): Movie[] {
    const texts = [...this.texts].filter(([key]) => isMovieKey(key)).sort();
    return texts.map(([, text]) => hydrate(JSON.parse(text), Movie));
  }

  get titles() {
    return this.movies.map(({ title }) => title).sort();
  }

  get(id: string) {
    return hydrate(JSON.parse(this.texts.get(movieKey(id))!), Movie);
  }

  add(record: MovieRecord) {
    this.userSets(movieKey(record.id), JSON.stringify(hydrate(record, Movie)));
  }

  /** Each edit is recorded at once, as in the app. */
  edit(id: string, change: Partial<MovieRecord> | ((movie: Movie) => unknown)) {
    const movie = this.get(id);
    if (typeof change === 'function') change(movie);
    this.add({ ...movie.toJSON(), ...(typeof change === 'object' && change) });
    return this.record();
  }

  remove(...ids: string[]) {
    for (const id of ids) this.userSets(movieKey(id), null);
    return this.record();
  }

  setRecord(collection: string, key: string, value: unknown) {
    this.userSets(addressOf({ collection, key }), value === null ? null : JSON.stringify(value));
    return this.record();
  }

  getRecord(collection: string, key: string) {
    return JSON.parse(this.texts.get(addressOf({ collection, key })) ?? 'null');
  }

  reopen() {
    this.engine = undefined;
  }

  async record() {
    await (await this.open()).record();
  }

  async join() {
    await (await this.open()).join(this.folder());
  }

  async sync(answer?: Answer) {
    return (await this.open()).sync(this.folder(), answer);
  }

  async retire(id: string) {
    return (await this.open()).retire(this.folder(), id);
  }

  private userSets(key: string, text: string | null) {
    this.world.time += 1000;
    this.editTime = this.world.time + this.clockError;
    this.set([[key, text]]);
  }

  private set(changes: readonly Change[]) {
    for (const [key, text] of changes) {
      if (text === null) this.texts.delete(key);
      else this.texts.set(key, text);
    }
    if (!this.posters.size) return;
    const inUse = new Set(this.movies.map(({ posterId }) => posterId));
    for (const id of this.posters.keys()) if (!inUse.has(id)) this.posters.delete(id);
  }

  private open() {
    const now = () => this.world.time + this.clockError;
    const id = hash(this.name).toString(16).padStart(12, '0').slice(-12);
    const store = {
      get: async <T>(key: string) => this.stored.get(key) as T,
      put: async (values: ReadonlyMap<string, unknown>) => {
        if (this.savesLeft-- <= 0) throw new DOMException('', 'QuotaExceededError');
        for (const [key, value] of values) this.stored.set(key, value);
      },
    };
    return (this.engine ??= Replica.open(store, now, id).then(
      (replica) => new SyncEngine(replica, this.port(), this.name, now),
    ));
  }

  private port(): LibraryPort {
    const told = new Map<string, string | undefined>();
    const isNews = (key: string) => told.get(key) !== this.texts.get(key);
    const staged: Change[] = [];
    return {
      changes: async () => {
        const keys = [...new Set([...told.keys(), ...this.texts.keys()])].filter(isNews);
        for (const key of keys) told.set(key, this.texts.get(key));
        const changes = keys.map((key): Change => [key, this.texts.get(key) ?? null]);
        return { changes, time: this.editTime, hasMore: false };
      },
      stage: async (changes) => void staged.push(...changes),
      commit: async () => {
        const [changes, interruption] = [staged.splice(0), this.beforeCommit];
        this.beforeCommit = undefined;
        interruption?.();
        if (changes.some(([key]) => isNews(key))) return false;
        this.set(changes);
        for (const [key, text] of changes) told.set(key, text ?? undefined);
        return true;
      },
      isDamaged: async () => this.isDamaged,
      originals: async () => this.originals,
      poster: async (id) => this.posters.get(id) ?? null,
      addPosters: async (posters) => posters.forEach((poster, id) => this.posters.set(id, poster)),
    };
  }

  private folder() {
    const { files } = this.world;
    const under = (folder: string) => [...files].filter(([path]) => path.startsWith(folder));
    const request = (whenCut?: () => void) => {
      if (this.requestsLeft-- > 0) return;
      if (this.requestsLeft === -1) whenCut?.();
      throw new SyncError('cutOff', 'A request');
    };
    const server: Files = {
      list: async (folder) => {
        request();
        return new Map(
          under(folder).map(([path, { length }]) => [path.slice(folder.length), length]),
        );
      },
      read: async (path) => {
        request();
        this.traffic += files.get(path)?.length ?? 0;
        return files.get(path) ?? null;
      },
      write: async (path, bytes) => {
        request(() => files.set(path, bytes.slice(0, bytes.length / 2)));
        this.traffic += bytes.length;
        files.set(path, bytes);
      },
      move: async (from, to) => {
        request();
        const bytes = files.get(from);
        if (!bytes) throw new SyncError('server', '404');
        files.set(to, bytes);
        files.delete(from);
      },
      remove: async (path) => {
        request();
        for (const [inner] of path.endsWith('/') ? under(path) : [[path]]) files.delete(inner);
      },
    };
    return new SyncFolder(server);
  }
}

/** Lets the devices take turns until each has heard all that the others have to say. */
export async function settle(...devices: TestDevice[]) {
  for (let turn = 0; turn < 3; turn++) for (const device of devices) await device.sync();
}
