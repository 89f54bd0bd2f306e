import { Poster } from '@movies/domain/movie-parts';
import { shortName } from '../cells/hash';
import { Bytes, Files } from './files';
import { Manifest, readManifest, writeManifest } from './manifest';
import { pack, unpack } from './packing';
import { isFileFault, SyncError } from './problems';

const ROOT = 'reelbook-sync/';
const DEVICES = `${ROOT}devices/`;
const DEVICE_FILE = /^([0-9a-f]{12})\.(json|retired)$/;
const PICTURE = /^image\/[\w.+-]{1,100}$/i;

/** Who uses the folder. */
export interface Survey {
  readonly manifests: Map<string, Manifest>;
  readonly unreadable: Map<string, SyncError>;
  readonly retired: Set<string>;
}

// Some servers mark a ".gz" file as compressed in transit, and the browser would then unpack it.
export const shardPath = (device: string, number: number): string =>
  `${ROOT}${device}/${number}.bin`;

/** An id from elsewhere may hold anything, so it is never part of a path. */
export const posterPath = (id: string): string => `${ROOT}posters/${shortName(id)}.bin`;

/** The layout of the files. No two devices write different things to one, so none needs a lock. */
export class SyncFolder {
  constructor(private readonly files: Files) {}

  async survey(): Promise<Survey> {
    const survey: Survey = { manifests: new Map(), unreadable: new Map(), retired: new Set() };
    const names = [...((await this.files.list(DEVICES))?.keys() ?? [])].sort();
    for (const name of names) {
      const [, device, kind] = DEVICE_FILE.exec(name) ?? [];
      if (kind === 'retired') survey.retired.add(device);
      if (kind !== 'json') continue;
      try {
        const bytes = await this.read(DEVICES + name);
        if (bytes) survey.manifests.set(device, readManifest(bytes, DEVICES + name));
      } catch (error) {
        if (!isFileFault(error)) throw error;
        survey.unreadable.set(device, error);
      }
    }
    return survey;
  }

  writeManifest(device: string, manifest: Manifest): Promise<void> {
    return this.replace(`${DEVICES}${device}.json`, writeManifest(manifest), device);
  }

  /** The size of each of a device's files, by shard. */
  async shardSizes(device: string): Promise<(number: number) => number | undefined> {
    const sizes = await this.files.list(`${ROOT}${device}/`);
    return (number) => sizes?.get(`${number}.bin`);
  }

  /** `label` names the file in a message. */
  async readShard(device: string, number: number, label: string): Promise<Bytes> {
    const packed = await this.read(shardPath(device, number));
    if (!packed) throw new SyncError('damaged', label);
    return (await unpack(packed, label)).body;
  }

  /** Gives the file's size. Nobody reads a file that no manifest lists, so that is written in place. */
  async writeShard(
    device: string,
    number: number,
    body: Uint8Array,
    isListed: boolean,
  ): Promise<number> {
    const [path, packed] = [shardPath(device, number), await pack('shard', body)];
    await (isListed ? this.replace(path, packed, device) : this.files.write(path, packed));
    return packed.length;
  }

  /** Null if it is missing or damaged. */
  async readPoster(id: string): Promise<Poster | null> {
    try {
      const packed = await this.files.read(posterPath(id));
      const file = packed && (await unpack(packed, posterPath(id)));
      return file?.body.length && PICTURE.test(file.type)
        ? { type: file.type, bytes: file.body }
        : null;
    } catch (error) {
      if (isFileFault(error)) return null;
      throw error;
    }
  }

  async writePoster(id: string, { type, bytes }: Poster, device: string): Promise<void> {
    await this.replace(posterPath(id), await pack(type, bytes), device);
  }

  removePoster(id: string): Promise<void> {
    return this.files.remove(posterPath(id));
  }

  /** Leaves a mark, which tells the device to stop. */
  async retire(device: string): Promise<void> {
    await this.files.write(`${DEVICES}${device}.retired`, new TextEncoder().encode('retired\n'));
    await this.files.remove(`${DEVICES}${device}.json`);
    await this.files.remove(`${ROOT}${device}/`);
  }

  readmit(device: string): Promise<void> {
    return this.files.remove(`${DEVICES}${device}.retired`);
  }

  /** Some servers replace a file by deleting it first, so one that should be there gets a second look. */
  private async read(path: string): Promise<Bytes | null> {
    return (await this.files.read(path)) ?? this.files.read(path);
  }

  /** Some servers keep what they got of a cut-off upload. Under another name, that does no harm. */
  private async replace(path: string, bytes: Bytes, device: string): Promise<void> {
    const temporary = `${path}.${device}.tmp`;
    await this.files.write(temporary, bytes);
    await this.files.move(temporary, path);
  }
}
