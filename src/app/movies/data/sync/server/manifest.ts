import { isRecord } from '@kit/rich-models/converters';
import { SHARD_COUNT } from '../replica/keys';
import { Bytes } from './files';
import { SYNC_VERSION } from './packing';
import { SyncError } from './problems';

const FORMAT = 'reelbook-sync';
const MAX_NAME_LENGTH = 60;
const LAST_TIME = 8.64e15;

/** A device's small file, written after all others. Reading it is all that a quiet sync costs. */
export interface Manifest {
  readonly name: string;
  readonly time: number;
  /** The stamp of its file for each shard, or 0 if it has none. */
  readonly stamps: readonly number[];
  /** The size of each of those files. */
  readonly sizes: readonly number[];
  /** Files that it could not read, and asks to have sent again. */
  readonly wanted: readonly string[];
}

export function writeManifest(manifest: Manifest): Bytes {
  return new TextEncoder().encode(
    JSON.stringify({ format: FORMAT, version: SYNC_VERSION, ...manifest }),
  );
}

function isCount(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0 && (value as number) <= LAST_TIME;
}

function isPerShard(value: unknown): value is number[] {
  return Array.isArray(value) && value.length === SHARD_COUNT && value.every(isCount);
}

function parse(bytes: Bytes): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    return null;
  }
}

export function readManifest(bytes: Bytes, file: string): Manifest {
  const json = parse(bytes);
  if (!isRecord(json) || json['format'] !== FORMAT) throw new SyncError('damaged', file);
  const { version, name, time, stamps, sizes, wanted } = json;
  if (Number(version) > SYNC_VERSION) throw new SyncError('newer', file);
  const isWhole = typeof name === 'string' && isCount(time) && Array.isArray(wanted);
  if (!isWhole || !isPerShard(stamps) || !isPerShard(sizes)) throw new SyncError('damaged', file);
  return {
    name: name.slice(0, MAX_NAME_LENGTH),
    time,
    stamps,
    sizes,
    wanted: wanted.filter((each) => typeof each === 'string'),
  };
}
