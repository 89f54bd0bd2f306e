import { BACKUP_VERSION } from '@movies/formats/backup/backup-format';
import { MAX_FILE_BYTES } from '@movies/formats/import/limits';
import { Bytes } from './files';
import { SyncError } from './problems';

/** A movie's fields are those of a backup, so the two formats share their number. */
export const SYNC_VERSION = BACKUP_VERSION;

const MAX_HEAD_BYTES = 200;
// A piece of gzip unpacks in one go, to a thousand times its size at worst.
const PIECE_BYTES = 32_768;

/** Null as soon as the stream passes the import's limit. */
export async function readLimited(stream: ReadableStream<Uint8Array>): Promise<Bytes | null> {
  const reader = stream.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > MAX_FILE_BYTES) return reader.cancel().then(() => null);
    chunks.push(next.value);
  }
  const bytes = new Uint8Array(size);
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  return bytes;
}

function streamOf(pieces: Uint8Array[]): ReadableStream<BufferSource> {
  return new ReadableStream({
    start(controller) {
      for (const piece of pieces) controller.enqueue(piece as Bytes);
      controller.close();
    },
  });
}

/** Gzip, whose checksum shows any damage, around a line such as "reelbook 2 shard" and the body. */
export async function pack(type: string, body: Uint8Array): Promise<Bytes> {
  const head = new TextEncoder().encode(`reelbook ${SYNC_VERSION} ${type}\n`);
  const packed = streamOf([head, body]).pipeThrough(new CompressionStream('gzip'));
  return new Uint8Array(await new Response(packed).arrayBuffer());
}

export async function unpack(packed: Bytes, file: string): Promise<{ type: string; body: Bytes }> {
  const pieces = Array.from({ length: Math.ceil(packed.length / PIECE_BYTES) }, (_, index) =>
    packed.subarray(index * PIECE_BYTES, (index + 1) * PIECE_BYTES),
  );
  const stream = streamOf(pieces).pipeThrough(new DecompressionStream('gzip'));
  const bytes = await readLimited(stream).catch(() => {
    throw new SyncError('damaged', file);
  });
  if (!bytes) throw new SyncError('tooLarge', file);
  const start = new TextDecoder().decode(bytes.subarray(0, MAX_HEAD_BYTES));
  const [head, version, type] = /^reelbook (\d+) ([ -~]*)\n/.exec(start) ?? [];
  if (!head) throw new SyncError('damaged', file);
  if (Number(version) > SYNC_VERSION) throw new SyncError('newer', file);
  return { type, body: bytes.slice(head.length) };
}
