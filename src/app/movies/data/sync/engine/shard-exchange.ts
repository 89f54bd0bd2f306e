import { omit } from 'lodash-es';
import { SHARDS } from '../replica/keys';
import { newDeviceId, Replica } from '../replica/replica';
import { Manifest } from '../server/manifest';
import { isFileFault, SyncError } from '../server/problems';
import { shardPath, Survey, SyncFolder } from '../server/sync-folder';
import { inLanes } from './in-lanes';

/** With the stamp, a request lapses once the file has been sent again. */
const requestFor = (device: string, number: number, stamp: number): string =>
  `${shardPath(device, number)} ${stamp}`;

/** One round's traffic in shards. */
export class ShardExchange {
  /** The files that could not be read, by the request to have them sent again. */
  readonly faults = new Map<string, SyncError>();

  constructor(
    private readonly replica: Replica,
    private readonly folder: SyncFolder,
    private readonly survey: Survey,
  ) {}

  /** This device's manifest, as the server has it. */
  get own(): Manifest | undefined {
    return this.survey.manifests.get(this.replica.device.id);
  }

  /** Marks for sending whatever the server has lost. A loss there is never taken for a delete. */
  async makeGood(checkFiles: boolean): Promise<void> {
    const { replica, survey } = this;
    const sizeOf = checkFiles && this.own && (await this.folder.shardSizes(replica.device.id));
    const wanted = new Set([...survey.manifests.values()].flatMap((manifest) => manifest.wanted));
    await replica.work(() => {
      // A copy of this browser's profile has written under this id, and must not be overwritten.
      if (this.own?.stamps.some((stamp) => stamp > replica.device.published)) {
        replica.setDevice({ id: newDeviceId() });
      }
      const { own } = this;
      for (const number of SHARDS) {
        const { stamp, seen } = replica.state(number);
        const lost = Object.keys(seen).filter(
          (device) =>
            !survey.unreadable.has(device) &&
            (survey.manifests.get(device)?.stamps[number] ?? 0) < seen[device],
        );
        if (lost.length) replica.setState(number, { seen: omit(seen, lost) });
        const size = sizeOf && own?.stamps[number] ? (sizeOf(number) ?? 0) : NaN;
        // A server need not tell sizes.
        const isCut = !Number.isNaN(size) && size !== own?.sizes[number];
        const isWanted = wanted.has(requestFor(replica.device.id, number, stamp));
        if (lost.length || isCut || isWanted) replica.markToSend(number);
      }
    });
  }

  async pull(): Promise<void> {
    const { replica } = this;
    const files = [...this.survey.manifests]
      .filter(([device]) => device !== replica.device.id)
      .flatMap(([device, { name, stamps }]) =>
        SHARDS.filter((number) => stamps[number] > (replica.state(number).seen[device] ?? 0)).map(
          (number) => ({ device, name, number, stamp: stamps[number] }),
        ),
      );
    await inLanes(files, async ({ device, name, number, stamp }) => {
      const label = `${shardPath(device, number)} from “${name}”`;
      try {
        const bytes = await this.folder.readShard(device, number, label);
        const merge = async (): Promise<void> => {
          const shard = await replica.merging(number);
          try {
            shard.mergeUntrusted(bytes);
          } catch {
            throw new SyncError('damaged', label);
          }
          replica.setState(number, { seen: { ...replica.state(number).seen, [device]: stamp } });
        };
        await replica.work(merge, { keepOpen: true });
      } catch (error) {
        if (!isFileFault(error)) throw error;
        this.faults.set(requestFor(device, number, stamp), error);
      }
    });
  }

  /** Gives what the manifest should now say of the files. */
  async push(): Promise<Pick<Manifest, 'stamps' | 'sizes'>> {
    const { replica, own } = this;
    const stamps = SHARDS.map((number) => own?.stamps[number] ?? 0);
    const sizes = SHARDS.map((number) => own?.sizes[number] ?? 0);
    const due = SHARDS.filter((number) => replica.state(number).stamp !== stamps[number]);
    await inLanes(due, async (number) => {
      const [stamp, bytes] = await replica.work(
        async () => [replica.state(number).stamp, await replica.latestBytes(number)] as const,
      );
      if (!bytes) return;
      const isListed = stamps[number] > 0;
      sizes[number] = await this.folder.writeShard(replica.device.id, number, bytes, isListed);
      stamps[number] = stamp;
    });
    const published = Math.max(...stamps);
    if (published > replica.device.published) {
      await replica.work(() => replica.setDevice({ published }));
    }
    return { stamps, sizes };
  }
}
