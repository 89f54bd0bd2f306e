import { DOCUMENT, inject, Service } from '@angular/core';
import { Clock } from '@platform/clock';
import { scalePicture } from '@platform/scale-picture';
import { oldestKept } from '../../domain/lookup/expiry';
import { isPosterAddress } from '../../domain/lookup/poster-address';
import { Library } from '../library';
import { LookupDatabase } from './lookup-database';
import { LookupError } from './lookup-error';
import { LookupSettings } from './lookup-settings';
import { NETWORK } from './network';
import { waitOf } from './requester';

const MAX_WIDTH = 342;
const MAX_HEIGHT = 513;
const AT_ONCE = 3;
const TIMEOUT_MS = 30_000;

/** Looked-up posters. Each is fetched when it is first shown, and a small copy is kept. */
@Service()
export class PosterCopies {
  private readonly clock = inject(Clock);
  private readonly database = inject(LookupDatabase);
  private readonly document = inject(DOCUMENT);
  private readonly library = inject(Library);
  private readonly network = inject(NETWORK);
  private readonly settings = inject(LookupSettings);

  private readonly gone = new Set<string>();
  private readonly waiting: (() => void)[] = [];
  private fetching = 0;
  private embargo = 0;

  /** Null if there is no copy, and none can or may be fetched now. */
  async get(address: string, signal: AbortSignal): Promise<Blob | null> {
    const copy = await this.database.use((database) => database.get('posters', address));
    if (copy) return new Blob([copy.bytes], { type: copy.type });
    const mayFetch = this.settings.fetchesPosters() && isPosterAddress(address);
    if (!mayFetch || this.gone.has(address)) return null;

    const picture = await this.inTurn(() => this.fetch(address, signal));
    const small = picture && (await this.scaled(picture));
    // With the storage full, the poster is still shown.
    if (small) await this.keep(address, small).catch(() => undefined);
    return small;
  }

  /** Deletes the copies that no movie needs, and TMDB's once they are too old. */
  async prune(): Promise<void> {
    const needed = new Set(this.library.movies().map(({ posterUrl }) => posterUrl));
    const tooOld = IDBKeyRange.upperBound(oldestKept(this.clock.today()), true);
    await this.database.use(async (database) => {
      const old = await database.getAllKeysFromIndex('posters', 'date', tooOld);
      const { store, done } = database.transaction('posters', 'readwrite');
      const unneeded = (await store.getAllKeys()).filter((address) => !needed.has(address));
      const expired = old.filter((address) => new URL(address).hostname === 'image.tmdb.org');
      await Promise.all([done, ...[...unneeded, ...expired].map((it) => store.delete(it))]);
    });
  }

  private async inTurn<T>(work: () => Promise<T>): Promise<T> {
    if (this.fetching < AT_ONCE) this.fetching++;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      return await work();
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.fetching--;
    }
  }

  /** A poster that has scrolled out of view before its turn is never asked for. */
  private async fetch(address: string, signal: AbortSignal): Promise<Blob | null> {
    const wait = this.embargo - this.network.now();
    if (wait > 0) await this.network.sleep(wait, signal);
    signal.throwIfAborted();
    // Wikimedia's newer host may not let a page read its pictures. The older one has them too.
    const older = address.replace(/^https:\/\/thumb\./, 'https://upload.');
    const response = await this.request(address).catch((error: unknown) => {
      if (older === address) throw error;
      return this.request(older);
    });
    if (response.ok) return response.blob();
    if (response.status === 404) this.gone.add(address);
    if (response.status !== 429 && response.status !== 503) return null;
    this.embargo = this.network.now() + waitOf(response, this.network.now());
    return null;
  }

  /** No header of ours: the image hosts refuse the preflight that it would cause. */
  private async request(address: string): Promise<Response> {
    const response = await this.network.fetch(address, {
      credentials: 'omit',
      referrerPolicy: 'no-referrer',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    // Angular's service worker answers so for a request that failed.
    if (response.status === 504) throw new LookupError('unreachable', 'The poster’s host');
    return response;
  }

  /** Only pixels are kept, whatever the host sent. */
  private async scaled(picture: Blob): Promise<Blob | null> {
    const image = this.document.createElement('img');
    image.src = URL.createObjectURL(picture);
    return scalePicture(image, MAX_WIDTH, MAX_HEIGHT)
      .catch(() => null)
      .finally(() => URL.revokeObjectURL(image.src));
  }

  private async keep(address: string, picture: Blob): Promise<void> {
    const bytes = new Uint8Array(await picture.arrayBuffer());
    const copy = { type: picture.type, bytes, date: this.clock.today() };
    await this.database.use((database) => database.put('posters', copy, address));
  }
}
