import { omit } from 'lodash-es';
import { sameJson } from '../../record-table';
import { Answer, Deletions } from '../replica/deletions';
import { deliver, noteKnowledge } from '../replica/deliver';
import { SHARDS } from '../replica/keys';
import { LibraryPort } from '../replica/library-port';
import { Mirror } from '../replica/mirror';
import { Recorder } from '../replica/recorder';
import { Replica } from '../replica/replica';
import { Manifest } from '../server/manifest';
import { Problem, problemOf, SyncError } from '../server/problems';
import { Survey, SyncFolder } from '../server/sync-folder';
import { PosterExchange } from './poster-exchange';
import { ShardExchange } from './shard-exchange';

export interface Device {
  readonly id: string;
  readonly name: string;
  /** When it last synced, to within `HEARTBEAT_MS`. Null if its manifest cannot be read. */
  readonly time: number | null;
  readonly isThis: boolean;
}

/** A round that reached the server. All is exchanged if it has no problem and no question. */
export interface Round {
  readonly devices: readonly Device[];
  readonly problem: Problem | null;
  readonly question: Deletions | null;
  readonly postersLacking: number;
}

const HEARTBEAT_MS = 15 * 60_000;

/** Syncs one library with one folder. It knows neither Angular nor the DOM, and no clock or timer. */
export class SyncEngine {
  private readonly mirror: Mirror;
  private readonly recorder: Recorder;
  private hasCheckedFiles = false;

  constructor(
    private readonly replica: Replica,
    private readonly library: LibraryPort,
    private readonly name: string,
    private readonly now: () => number,
  ) {
    this.mirror = new Mirror(library);
    this.recorder = new Recorder(replica, this.mirror, library);
  }

  /** Notes the user's edits with their time. It needs no network, and does not wait for a round. */
  async record(): Promise<void> {
    await this.replica.work(() => this.recorder.record());
  }

  /** Rejects unless the folder can be read. */
  async join(folder: SyncFolder): Promise<void> {
    const { id } = this.replica.device;
    if ((await folder.survey()).retired.has(id)) await folder.readmit(id);
    this.hasCheckedFiles = false;
  }

  /** One round at a time. It may be cut short anywhere, and the next makes up for it. */
  async sync(folder: SyncFolder, answer?: Answer): Promise<Round> {
    const { replica, mirror } = this;
    await this.record();
    const survey = await folder.survey();
    if (survey.retired.has(replica.device.id)) throw new SyncError('retired');

    const shards = new ShardExchange(replica, folder, survey);
    await shards.makeGood(!this.hasCheckedFiles);
    this.hasCheckedFiles = true;
    if (!shards.own) await replica.work(() => replica.setDevice({ posters: [] }));
    // Its own manifest is simply written again.
    survey.unreadable.delete(replica.device.id);
    await shards.pull();
    const faults: unknown[] = [...survey.unreadable.values(), ...shards.faults.values()];

    // A library that cannot take more, or a poster that cannot go, need not hold back the edits.
    const putAside = (error: unknown): null => (faults.unshift(error), null);
    const isComplete = !faults.length;
    const posters = new PosterExchange(replica, folder, this.library, survey);
    // A delivery may replace a poster, which must be safe on the server by then.
    await posters.exchange(mirror.posterIds()).catch(putAside);
    const question = await this.deliver(answer, isComplete).catch(putAside);
    await posters.exchange(mirror.posterIds()).catch(putAside);

    const wanted = [...shards.faults.keys(), ...posters.lacking].sort();
    const manifest = { name: this.name, time: this.now(), ...(await shards.push()), wanted };
    if (isNews(manifest, shards.own)) await folder.writeManifest(replica.device.id, manifest);
    survey.manifests.set(replica.device.id, manifest);
    if (!question && !faults.length) await posters.purge(mirror.posterIds(), this.now());

    const problem = faults.length ? problemOf(faults[0]) : null;
    const postersLacking = posters.lacking.size;
    return { devices: this.devicesIn(survey), problem, question, postersLacking };
  }

  /** Removes a device's files, once this one's own hold all that they did. */
  async retire(folder: SyncFolder, device: string): Promise<Round> {
    const { replica } = this;
    const eachSeen = (change: (number: number) => void): Promise<void> =>
      replica.work(() => SHARDS.filter((it) => replica.state(it).seen[device]).forEach(change));

    await this.sync(folder);
    await eachSeen((number) => replica.markToSend(number));
    await this.sync(folder);
    // What a newer version wrote is not damaged, and would be lost.
    const fault = (await folder.survey()).unreadable.get(device);
    if (fault?.kind === 'newer') throw fault;
    await folder.retire(device);
    await eachSeen((number) =>
      replica.setState(number, { seen: omit(replica.state(number).seen, device) }),
    );
    return this.sync(folder);
  }

  private deliver(answer: Answer | undefined, isComplete: boolean): Promise<Deletions | null> {
    const { replica, mirror, recorder } = this;
    return replica.work(async () => {
      for (;;) {
        const delivery =
          (await recorder.record(answer)) ?? (await deliver(replica, mirror, answer));
        if (delivery === 'outrun') continue;
        if (delivery !== 'done') return delivery;
        recorder.noteDelivered();
        if (isComplete) noteKnowledge(replica);
        return null;
      }
    });
  }

  private devicesIn({ manifests, unreadable }: Survey): Device[] {
    return [...manifests.keys(), ...unreadable.keys()]
      .map((id) => ({
        id,
        name: manifests.get(id)?.name ?? 'Unknown device',
        time: manifests.get(id)?.time ?? null,
        isThis: id === this.replica.device.id,
      }))
      .sort((a, b) => Number(b.isThis) - Number(a.isThis) || (b.time ?? 0) - (a.time ?? 0));
  }
}

function isNews(manifest: Manifest, old: Manifest | undefined): boolean {
  if (!old || Math.abs(manifest.time - old.time) > HEARTBEAT_MS) return true;
  return !sameJson({ ...manifest, time: old.time }, old);
}
