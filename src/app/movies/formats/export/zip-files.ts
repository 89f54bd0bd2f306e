import { zipSync } from 'fflate';

/** Several files as one download, since a browser may hold back all but the first. */
export async function zipFiles(files: readonly File[]): Promise<Blob> {
  const members = await Promise.all(
    files.map(async (file) => [file.name, new Uint8Array(await file.arrayBuffer())] as const),
  );
  return new Blob([zipSync(Object.fromEntries(members), { level: 1 })], {
    type: 'application/zip',
  });
}
