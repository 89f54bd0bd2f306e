import { applyUpdate, Doc, encodeStateAsUpdate } from 'yjs';
import { sharesIdByChance } from '@movies/domain/merge/match-entries';
import { MovieRecord } from '@movies/domain/movie';
import { shortName } from '../cells/hash';
import { isSound, Item, Version } from './item';
import { idOf, isMovieKey, movieKey, shardOf } from './keys';

interface Slot {
  item?: Item;
  movedTo?: string;
  /** The elements of the array that a write to this key replaces. */
  readonly stored: Version[];
}

/**
 * One Yjs document, holding one array of versions. A write deletes the versions that this device
 * has seen and appends its own. So versions written apart all survive the merge, an edit beats a
 * delete, and nothing stays of a movie that is gone.
 */
export class Shard {
  private readonly doc = new Doc();
  private readonly array = this.doc.getArray<Version>('versions');
  private readonly replaced = new Set<Version>();
  private readonly added = new Set<Version>();
  private index?: Map<string, Slot>;

  constructor(
    readonly number: number,
    bytes?: Uint8Array,
  ) {
    if (bytes) applyUpdate(this.doc, bytes);
  }

  get(key: string): Item | undefined {
    return this.slots().get(key)?.item;
  }

  /** The key of the twin that this movie was folded into. */
  movedTo(key: string): string | undefined {
    return this.slots().get(key)?.movedTo;
  }

  items(): Item[] {
    return [...this.slots().values()].flatMap(({ item }) => item ?? []);
  }

  /** Null deletes. */
  write(key: string, version: Version | null): void {
    for (const old of this.slots().get(key)?.stored ?? []) {
      if (!this.added.delete(old)) this.replaced.add(old);
    }
    this.slots().delete(key);
    if (!version) return;
    this.added.add(version);
    this.place(key, [version], [version]);
  }

  merge(bytes: Uint8Array): void {
    this.flush();
    applyUpdate(this.doc, bytes);
    this.index = undefined;
  }

  /** Throws if the bytes are not a whole shard of sound versions. This one is then of no more use. */
  mergeUntrusted(bytes: Uint8Array): void {
    const known = new Set(this.array.toArray());
    this.merge(bytes);
    const births = new Set<string>();
    const { store, share } = this.doc;
    const isOwn = (json: unknown): boolean =>
      isSound(json, births) && shardOf(json[0]) === this.number;
    const isWhole = !store.pendingStructs && !store.pendingDs && share.size === 1;
    if (!isWhole || !this.array.toArray().every((json) => known.has(json) || isOwn(json))) {
      throw new TypeError('This is not a shard of a library.');
    }
  }

  encode(): Uint8Array {
    this.flush();
    return encodeStateAsUpdate(this.doc);
  }

  /** Yjs stores a run of elements as one struct, so writes are gathered and made together. */
  private flush(): void {
    this.doc.transact(() => {
      const all = this.replaced.size ? this.array.toArray() : [];
      for (let end = all.length; end > 0; end--) {
        let start = end;
        while (this.replaced.has(all[start - 1])) start--;
        if (start < end) this.array.delete(start, end - start);
        end = start;
      }
      if (this.added.size) this.array.push([...this.added]);
    });
    this.replaced.clear();
    this.added.clear();
  }

  private slots(): Map<string, Slot> {
    if (this.index) return this.index;
    this.index = new Map();
    for (const [key, versions] of Map.groupBy(this.array.toArray(), ([key]) => key)) {
      const strangers = versions.length > 1 && isMovieKey(key) ? strangersAmong(key, versions) : [];
      const own = versions.filter((version) => !strangers.includes(version));
      this.place(key, own, own);
      for (const stranger of strangers) {
        const newKey = movieKey(`${idOf(key)}~${shortName(stranger[1])}`);
        this.place(newKey, new Item(key, [stranger]).versionsAs(newKey), [stranger]);
      }
    }
    return this.index;
  }

  private place(key: string, versions: Version[], stored: Version[]): void {
    const slot = this.slots().get(key) ?? { stored: [] };
    const living = versions.filter(([, , form]) => form !== 'moved');
    if (living.length) slot.item = new Item(key, living.concat(slot.item?.versions ?? []));
    slot.movedTo ??= versions.find(([, , form]) => form === 'moved')?.[3];
    for (const version of stored) slot.stored.push(version);
    this.slots().set(key, slot);
  }
}

/** Two files from scripts may each have a movie "1". The one that came later needs another id. */
function strangersAmong(key: string, versions: Version[]): Version[] {
  const living = versions.filter(([, , form]) => form !== 'moved');
  const [first, ...rest] = new Item(key, living).versions;
  const movieOf = (version: Version): MovieRecord =>
    JSON.parse(new Item(key, [version]).text()) as MovieRecord;
  return rest.filter(
    (version) => version[1] !== first[1] && sharesIdByChance(movieOf(first), movieOf(version)),
  );
}
