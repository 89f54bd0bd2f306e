import { Knowledge } from './birth';
import { SHARDS } from './keys';
import { Shard } from './shard';
import { SyncStore } from './sync-store';

export interface DeviceState {
  readonly id: string;
  /** The last stamp given out. It never goes back, whatever the clock does. */
  readonly clock: number;
  /** No stamp that this device has put in a manifest is higher. */
  readonly published: number;
  readonly known: Knowledge;
  /** True from just before merged items are written to the library until that is noted here. */
  readonly isDelivering: boolean;
  /** The posters that are both here and on the server. */
  readonly posters: readonly string[];
  /** Those on the server that no movie here uses any more, and since when. */
  readonly sparePosters: readonly (readonly [id: string, since: number])[];
}

/**
 * A shard is stored once or twice. `shown` is what the library holds, and what an edit builds on.
 * `merged` also has what other devices sent, until the library has taken that in.
 */
export interface ShardState {
  readonly shown: string;
  readonly merged: string | null;
  /** Of the library's items when they last matched `shown`. */
  readonly digest: number | null;
  /** The births in `shown`. */
  readonly births: readonly string[];
  /** Renewed whenever this device's file should be sent again. 0 if it needs none. */
  readonly stamp: number;
  /** The stamp of each other device's file, as last merged. */
  readonly seen: Readonly<Record<string, number>>;
}

const NEW_DEVICE = {
  clock: 0,
  published: 0,
  known: {},
  isDelivering: false,
  posters: [],
  sparePosters: [],
};

export function newDeviceId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(6));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** This device's copy of the shared library. Shards stay encoded in the store until a job needs one. */
export class Replica {
  static async open(store: SyncStore, now: () => number, id = newDeviceId()): Promise<Replica> {
    const replica = new Replica(store, now);
    const keys = ['device', ...SHARDS.map((number) => `state ${number}`)];
    await Promise.all(keys.map(async (key) => replica.saved.set(key, await store.get(key))));
    if (!replica.saved.get('device')) {
      await replica.work(() => replica.setDevice({ ...NEW_DEVICE, id }));
    }
    return replica;
  }

  private readonly saved = new Map<string, unknown>();
  private readonly unsaved = new Map<string, unknown>();
  private readonly opened = new Map<string, Shard>();
  private readonly changed = new Set<string>();
  private readonly dropped = new Set<string>();
  private queue: Promise<unknown> = Promise.resolve();

  private constructor(
    private readonly store: SyncStore,
    private readonly now: () => number,
  ) {}

  /**
   * Runs one job at a time. Every change belongs in one, and is saved with it or not at all.
   * `keepOpen` spares the next job decoding the same shards again.
   */
  work<T>(job: () => T | Promise<T>, { keepOpen = false } = {}): Promise<T> {
    const result = this.queue.then(async () => {
      try {
        const value = await job();
        await this.save();
        if (!keepOpen) this.opened.clear();
        return value;
      } catch (error) {
        for (const each of [this.unsaved, this.opened, this.changed, this.dropped]) each.clear();
        throw error;
      }
    });
    this.queue = result.catch(() => undefined);
    return result;
  }

  /** For a job that must have its changes so far on the disk before it goes on. */
  async save(): Promise<void> {
    const values = new Map(this.unsaved);
    for (const key of this.changed) values.set(key, this.opened.get(key)?.encode());
    for (const key of this.dropped) values.set(key, undefined);
    if (values.size) await this.store.put(values);
    for (const [key, value] of this.unsaved) this.saved.set(key, value);
    for (const each of [this.unsaved, this.changed, this.dropped]) each.clear();
  }

  get device(): DeviceState {
    return this.read('device') as DeviceState;
  }

  setDevice(change: Partial<DeviceState>): void {
    this.unsaved.set('device', { ...this.device, ...change });
  }

  state(number: number): ShardState {
    const stored = this.read(`state ${number}`) as ShardState | undefined;
    return (
      stored ?? { shown: `a ${number}`, merged: null, digest: 0, births: [], stamp: 0, seen: {} }
    );
  }

  setState(number: number, change: Partial<ShardState>): void {
    this.unsaved.set(`state ${number}`, { ...this.state(number), ...change });
  }

  nextStamp(): number {
    this.setDevice({ clock: Math.max(this.now(), this.device.clock + 1) });
    return this.device.clock;
  }

  markToSend(number: number): void {
    this.setState(number, { stamp: this.nextStamp() });
  }

  /** The shards that hold something the library has yet to take in. */
  undelivered(): number[] {
    return SHARDS.filter((number) => this.state(number).merged);
  }

  shown(number: number): Promise<Shard> {
    return this.load(number, this.state(number).shown);
  }

  /** All that this device knows of a shard. */
  latest(number: number): Promise<Shard> {
    const { merged, shown } = this.state(number);
    return this.load(number, merged ?? shown);
  }

  latestBytes(number: number): Promise<Uint8Array | undefined> {
    const { merged, shown } = this.state(number);
    return this.store.get(merged ?? shown);
  }

  /** Call it after writing the user's own changes to `shown`. */
  async noteEdits(shard: Shard): Promise<void> {
    const { number } = shard;
    this.changed.add(this.state(number).shown);
    this.setState(number, { births: birthsIn(shard) });
    this.markToSend(number);
    if (this.state(number).merged) (await this.merging(number)).merge(shard.encode());
  }

  /** The shard, for changes that the library does not have yet. */
  async merging(number: number): Promise<Shard> {
    const { shown } = this.state(number);
    let { merged } = this.state(number);
    if (!merged) {
      merged = `${shown.startsWith('a') ? 'b' : 'a'} ${number}`;
      this.opened.set(merged, new Shard(number, (await this.shown(number)).encode()));
      this.dropped.delete(merged);
      this.setState(number, { merged });
    }
    this.changed.add(merged);
    return this.load(number, merged);
  }

  /** The library now holds `merged`. Only names change, so no shard is written twice. */
  async noteDelivered(number: number, digest: number | null): Promise<void> {
    const { shown, merged } = this.state(number);
    if (!merged) return;
    const births = birthsIn(await this.latest(number));
    this.dropped.add(shown);
    this.setState(number, { shown: merged, merged: null, digest, births });
  }

  private read(key: string): unknown {
    return this.unsaved.get(key) ?? this.saved.get(key);
  }

  private async load(number: number, key: string): Promise<Shard> {
    const shard = this.opened.get(key) ?? new Shard(number, await this.store.get(key));
    this.opened.set(key, shard);
    return shard;
  }
}

function birthsIn(shard: Shard): string[] {
  return [...new Set(shard.items().map(({ birth }) => birth))];
}
