import { Gunzip, Unzip, UnzipFile, UnzipInflate, unzipSync, ZipPassThrough } from 'fflate';
import { ImportError, refusal } from '../import/import-error';
import { MAX_FILE_BYTES, tooLarge } from '../import/limits';

/** A slice unpacks to about a thousand times its size at most, so the limit is never far passed. */
const SLICE = 16 * 1024;
const DIRECTORY_ENTRY = 0x02014b50;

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

/** The checksums in the archive's directory, which stands at its end. */
function listChecksums(zip: Uint8Array, count: number): Set<number> {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const checksums: number[] = [];
  for (let at = zip.length - 46; at >= 0 && checksums.length < count; at--) {
    if (view.getUint32(at, true) === DIRECTORY_ENTRY) checksums.push(view.getUint32(at + 16, true));
  }
  return new Set(checksums);
}

/** Gives the members by path, with null for each that is damaged or encrypted. */
export function unzip(
  zip: Uint8Array,
  fileName: string,
  size: UnpackedSize,
): Map<string, Uint8Array | null> {
  const members = new Map<string, Uint8Array | null>();
  let count = 0;
  let declared = 0;
  try {
    unzipSync(zip, {
      filter: ({ name, originalSize }) => {
        count++;
        declared += originalSize;
        if (!name.endsWith('/')) members.set(name, null);
        return false;
      },
    });
  } catch {
    throw refusal(
      'damaged',
      fileName,
      'the ZIP archive is truncated or damaged. Download it again.',
    );
  }
  size.expect(declared);

  const checksums = listChecksums(zip, count);
  const unpack = (member: UnzipFile): void => {
    const chunks: Uint8Array[] = [];
    member.ondata = (error, chunk, last) => {
      if (error instanceof ImportError) throw error;
      if (error) return;
      size.add(chunk.length);
      chunks.push(chunk);
      const bytes = last && concat(chunks);
      if (bytes && checksums.has(checksumOf(bytes))) members.set(member.name, bytes);
    };
    if (members.has(member.name) && [0, 8].includes(member.compression)) member.start();
  };
  const reader = new Unzip(unpack);
  reader.register(UnzipInflate);
  try {
    pushInSlices(zip, (slice, last) => reader.push(slice, last));
  } catch (error) {
    // Otherwise the members that were not reached stay null, and are reported one by one.
    if (error instanceof ImportError) throw error;
  }
  return members;
}

export function gunzip(packed: Uint8Array, fileName: string, size: UnpackedSize): Uint8Array {
  const chunks: Uint8Array[] = [];
  const reader = new Gunzip((chunk) => {
    size.add(chunk.length);
    chunks.push(chunk);
  });
  try {
    pushInSlices(packed, (slice, last) => reader.push(slice, last));
  } catch (error) {
    if (error instanceof ImportError) throw error;
    throw refusal('damaged', fileName, 'the gzip archive is truncated or damaged.');
  }
  return concat(chunks);
}
