import { Gunzip, Inflate, ZipPassThrough } from 'fflate';
import { sumBy } from 'lodash-es';
import { ImportError, refusal, RefusalCause } from '../import/import-error';
import { MAX_FILE_BYTES, tooLarge } from '../import/limits';
import { readDirectory, ZipEntry } from './zip-directory';

/** A slice unpacks to about a thousand times its size at most, so the limit is never far passed. */
const SLICE = 16 * 1024;
const [STORED, DEFLATED] = [0, 8];
const OTHER_METHODS: Partial<Record<number, string>> = {
  9: 'Deflate64',
  12: 'bzip2',
  14: 'LZMA',
  93: 'Zstandard',
  95: 'XZ',
  98: 'PPMd',
};

/** A member's bytes, or why they cannot be had. */
export type Member = Uint8Array | { readonly reason: RefusalCause; readonly cause: string };

const DAMAGED: Member = { reason: 'damaged', cause: 'it is damaged.' };

/** Counts bytes as they are unpacked, since an archive can lie about its sizes. */
export class UnpackedSize {
  private bytes = 0;

  constructor(private readonly fileName: string) {}

  add(bytes: number): void {
    this.bytes += bytes;
    this.expect(0);
  }

  expect(bytes: number): void {
    if (this.bytes + bytes > MAX_FILE_BYTES) throw tooLarge(this.fileName, true);
  }
}

function concat(chunks: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  chunks.reduce((offset, chunk) => (whole.set(chunk, offset), offset + chunk.length), 0);
  return whole;
}

function pushInSlices(bytes: Uint8Array, push: (slice: Uint8Array, last: boolean) => void): void {
  for (let start = 0; start < bytes.length; start += SLICE) {
    push(bytes.subarray(start, start + SLICE), start + SLICE >= bytes.length);
  }
}

/** fflate verifies no checksums when it unpacks, but its writer computes them. */
function checksumOf(bytes: Uint8Array): number {
  const writer = new ZipPassThrough('');
  writer.ondata = () => undefined;
  writer.push(bytes, true);
  return writer.crc >>> 0;
}

function unpackEntry(entry: ZipEntry, size: UnpackedSize): Member {
  const { method, packed } = entry;
  if (entry.isEncrypted) {
    return { reason: 'unsupported', cause: 'it needs a password. Unpack it first.' };
  }
  if (method !== STORED && method !== DEFLATED) {
    const name = OTHER_METHODS[method] ?? `method ${method}`;
    const cause = `it is packed with ${name}, which Reelbook cannot unpack. Unpack it first.`;
    return { reason: 'unsupported', cause };
  }
  if (!packed) return DAMAGED;
  const chunks: Uint8Array[] = [];
  const collect = (chunk: Uint8Array): void => {
    size.add(chunk.length);
    chunks.push(chunk);
  };
  try {
    const inflater = method === DEFLATED && new Inflate(collect);
    if (inflater) pushInSlices(packed, (slice, last) => inflater.push(slice, last));
    else collect(packed);
  } catch (error) {
    if (error instanceof ImportError) throw error;
    return DAMAGED;
  }
  const bytes = concat(chunks);
  return checksumOf(bytes) === entry.checksum ? bytes : DAMAGED;
}

/** Gives the members by path. */
export function unzip(zip: Uint8Array, fileName: string, size: UnpackedSize): Map<string, Member> {
  let entries: ZipEntry[];
  try {
    entries = readDirectory(zip).filter(({ path }) => !path.endsWith('/'));
  } catch {
    const cause = 'the ZIP archive is truncated or damaged. Download it again.';
    throw refusal('damaged', fileName, cause);
  }
  size.expect(sumBy(entries, 'size'));

  const members = new Map<string, Member>();
  for (const [index, entry] of entries.entries()) {
    const path = members.has(entry.path) ? `${entry.path} (${index + 1})` : entry.path;
    members.set(path, unpackEntry(entry, size));
  }
  return members;
}

/** A gzip file may be several in a row, each of which ends in its checksum and its length. */
export function gunzip(packed: Uint8Array, fileName: string, size: UnpackedSize): Uint8Array {
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  const members: Uint8Array[] = [];
  const chunks: Uint8Array[] = [];
  const endMember = (end: number): void => {
    const bytes = concat(chunks.splice(0));
    if (checksumOf(bytes) !== view.getUint32(end - 8, true)) throw new Error('Wrong checksum.');
    members.push(bytes);
  };
  const reader = new Gunzip((chunk) => {
    size.add(chunk.length);
    chunks.push(chunk);
  });
  reader.onmember = endMember;
  try {
    pushInSlices(packed, (slice, last) => reader.push(slice, last));
    endMember(packed.length);
  } catch (error) {
    if (error instanceof ImportError) throw error;
    throw refusal('damaged', fileName, 'the gzip archive is truncated or damaged.');
  }
  return members.length === 1 ? members[0] : concat(members);
}
