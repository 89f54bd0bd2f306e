import { Birth } from './birth';
import { Answer, askAbout, choiceFor, Deletions } from './deletions';
import { Item, Version } from './item';
import { isMovieKey, shardOf } from './keys';
import { LibraryPort } from './library-port';
import { Mirror } from './mirror';
import { Replica } from './replica';

/** Finds the user's edits by comparing the library with the replica, so no page need report them. */
export class Recorder {
  /** Items that went while sync was not looking. They do not count as deleted while they are here. */
  private missing?: Map<string, string>;
  private isRestoring = false;
  private birth?: string;
  private originals?: ReadonlyMap<string, string>;

  constructor(
    private readonly replica: Replica,
    private readonly mirror: Mirror,
    private readonly library: LibraryPort,
  ) {}

  /** Call it within a job. While it returns a question, nothing may be delivered. */
  async record(answer?: Answer): Promise<Deletions | null> {
    const { replica, mirror } = this;
    this.birth = undefined;
    await mirror.catchUp();
    if (replica.device.isDelivering) await this.recover();
    const question = await this.reviewMissing(answer);
    for (const number of mirror.touched) await this.recordShard(number);
    await replica.save();
    mirror.touched.clear();
    return question;
  }

  /** Call it after a delivery, which has brought back whatever was missing. */
  noteDelivered(): void {
    this.missing?.clear();
  }

  /** A tab closed during a delivery. The library has all of it or none, and its items tell which. */
  private async recover(): Promise<void> {
    const { replica, mirror } = this;
    let votes = 0;
    for (const number of replica.undelivered()) {
      const [shown, merged] = [await replica.shown(number), await replica.latest(number)];
      for (const key of new Set([...shown.items(), ...merged.items()].map((item) => item.key))) {
        const text = mirror.texts(number).get(key);
        votes += Number(text === merged.get(key)?.text()) - Number(text === shown.get(key)?.text());
      }
    }
    for (const number of votes > 0 ? replica.undelivered() : []) {
      await replica.noteDelivered(number, null);
      mirror.touched.add(number);
    }
    replica.setDevice({ isDelivering: false });
  }

  private async reviewMissing(answer?: Answer): Promise<Deletions | null> {
    const { replica, mirror } = this;
    if (!this.missing) {
      this.isRestoring = await this.library.isDamaged();
      this.missing = await this.findMissing();
    }
    const { missing } = this;
    for (const key of missing.keys()) if (mirror.texts(shardOf(key)).has(key)) missing.delete(key);
    const numbers = new Set([...missing.keys()].map(shardOf));
    const movies = [...missing].flatMap(([key, text]) => (isMovieKey(key) ? [text] : []));
    const question = askAbout('here', movies, mirror.movieCount + movies.length);
    const choice = this.isRestoring ? 'keep' : question ? choiceFor(question, answer) : 'delete';
    if (!choice) return question;

    this.isRestoring = choice === 'keep';
    if (choice === 'delete') missing.clear();
    for (const number of numbers) {
      if (choice === 'keep') await replica.merging(number);
      else mirror.touched.add(number);
    }
    return null;
  }

  private async findMissing(): Promise<Map<string, string>> {
    const missing = new Map<string, string>();
    for (const number of this.mirror.touched) {
      const { digest, births } = this.replica.state(number);
      if (!births.length) continue;
      if (digest === this.mirror.digest(number)) {
        this.mirror.touched.delete(number);
        continue;
      }
      for (const item of (await this.replica.shown(number)).items()) {
        if (!this.mirror.texts(number).has(item.key)) missing.set(item.key, item.text());
      }
    }
    return missing;
  }

  private async recordShard(number: number): Promise<void> {
    const digest = this.mirror.digest(number);
    if (digest === this.replica.state(number).digest) return;
    const texts = this.mirror.texts(number);
    const shard = await this.replica.shown(number);
    const gone = shard.items().filter(({ key }) => !texts.has(key));
    const deleted = gone.filter(({ key }) => !this.missing?.has(key));
    const writes = new Map<string, Version | null>(deleted.map(({ key }) => [key, null]));

    for (const [key, text] of texts) {
      const item = shard.get(key);
      if (item?.text() === text) continue;
      if (!item && key.startsWith('"sample-')) this.originals ??= await this.library.originals();
      const version = item ? item.edited(text, this.mirror.editTime) : this.firstOf(key, text);
      if (version) writes.set(key, version);
    }
    for (const [key, version] of writes) shard.write(key, version);
    if (writes.size) await this.replica.noteEdits(shard);
    this.replica.setState(number, { digest: deleted.length < gone.length ? null : digest });
  }

  private firstOf(key: string, text: string): Version {
    const { replica } = this;
    if (!this.birth) {
      const { id, known } = replica.device;
      const time = replica.nextStamp();
      this.birth = Birth.write(id, time, known);
      replica.setDevice({ known: { ...known, [id]: time } });
    }
    // Every device has the sample, so of a movie from it only what differs is the user's edit.
    const original = this.originals?.get(key);
    const item = Item.born(key, this.birth, original ?? text);
    return (original && item.edited(text, this.mirror.editTime)) || item.settled();
  }
}
