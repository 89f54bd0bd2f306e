import { Zip, ZipDeflate } from 'fflate';
import { stretchOf, visitPaced, Watch } from './pace';

const CHUNK_BYTES = 32_768;

/** Several files as one download, since a browser may hold back all but the first. */
export async function zipFiles(files: readonly File[], watch: Watch = {}): Promise<Blob> {
  const packed: Blob[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    packed.push(new Blob([bytes]));
  });
  for (const [index, file] of files.entries()) {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const member = new ZipDeflate(file.name, { level: 1 });
    zip.add(member);
    await visitPaced(
      Array.from({ length: Math.ceil(bytes.length / CHUNK_BYTES) }, (_, n) => n * CHUNK_BYTES),
      (start) => member.push(bytes.subarray(start, start + CHUNK_BYTES)),
      stretchOf(watch, index / files.length, (index + 1) / files.length),
    );
    member.push(new Uint8Array(), true);
  }
  zip.end();
  return new Blob(packed, { type: 'application/zip' });
}
