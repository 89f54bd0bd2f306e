import { chunk } from 'lodash-es';
import { Poster } from '@movies/domain/movie-parts';
import { sameJson } from '../../record-table';
import { LibraryPort } from '../replica/library-port';
import { DeviceState, Replica } from '../replica/replica';
import { posterPath, Survey, SyncFolder } from '../server/sync-folder';
import { inLanes } from './in-lanes';

// What is held in memory, and what a broken connection costs.
const POSTERS_AT_ONCE = 24;

/** An edit that is still on its way can bring a movie back, with a poster that had been replaced. */
export const SPARE_POSTER_MS = 30 * 86_400_000;

/** One round's traffic in the user's own posters. A poster never changes: a new one has a new id. */
export class PosterExchange {
  /** The paths of those that neither this device nor the server has. */
  readonly lacking = new Set<string>();

  private readonly wanted: Set<string>;

  constructor(
    private readonly replica: Replica,
    private readonly folder: SyncFolder,
    private readonly library: LibraryPort,
    { manifests }: Survey,
  ) {
    this.wanted = new Set([...manifests.values()].flatMap(({ wanted }) => wanted));
  }

  /** Sends those that the server may lack, and fetches those that the library does. */
  async exchange(inUse: ReadonlySet<string>): Promise<void> {
    const { id: device, posters } = this.replica.device;
    const settled = new Set(posters);
    const due = [...inUse].filter((id) => {
      const path = posterPath(id);
      return this.wanted.delete(path) || !(settled.has(id) || this.lacking.has(path));
    });

    for (const ids of chunk(due, POSTERS_AT_ONCE)) {
      const fetched = new Map<string, Poster>();
      await inLanes(ids, async (id) => {
        const own = await this.library.poster(id);
        const poster = own ?? (await this.folder.readPoster(id));
        if (own) await this.folder.writePoster(id, own, device);
        else if (poster) fetched.set(id, poster);
        else this.lacking.add(posterPath(id));
        if (poster) settled.add(id);
        else settled.delete(id);
      });
      if (fetched.size) await this.library.addPosters(fetched);
      await this.note({ posters: [...settled] });
    }
  }

  /** If another device still shows one, whoever misses it asks, and it is sent again. */
  async purge(inUse: ReadonlySet<string>, now: number): Promise<void> {
    const { posters, sparePosters } = this.replica.device;
    const spare = new Map([...posters.map((id) => [id, now] as const), ...sparePosters]);
    for (const id of inUse) spare.delete(id);
    const expired = [...spare].flatMap(([id, since]) => (now - since > SPARE_POSTER_MS ? id : []));
    await inLanes(expired, (id) => this.folder.removePoster(id));
    for (const id of expired) spare.delete(id);
    const next = { posters: posters.filter((id) => inUse.has(id)), sparePosters: [...spare] };
    if (!sameJson(next, { posters, sparePosters })) await this.note(next);
  }

  private note(change: Partial<DeviceState>): Promise<void> {
    return this.replica.work(() => this.replica.setDevice(change));
  }
}
