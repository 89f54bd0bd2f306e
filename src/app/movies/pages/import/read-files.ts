import { Subject } from 'rxjs';
import type { ChosenFile } from '../../formats/decoding/unpack';
import { MAX_FILE_BYTES, tooLarge } from '../../formats/import/limits';
import { AsyncFileReader, ReadProgress } from '@kit/file-reader/async-file-reader';

/** Reads the files in turn. `onProgress` hears the fraction of all their bytes. */
export async function readFiles(
  reader: AsyncFileReader,
  files: readonly File[],
  signal: AbortSignal,
  onProgress: (fraction: number) => void,
): Promise<ChosenFile[]> {
  const oversized = files.find(({ size }) => size > MAX_FILE_BYTES);
  if (oversized) throw tooLarge(oversized.name);

  const total = files.reduce((sum, { size }) => sum + size, 0) || 1;
  const chosen: ChosenFile[] = [];
  let done = 0;
  for (const file of files) {
    const progress = new Subject<ReadProgress>();
    progress.subscribe(({ loaded }) => onProgress((done + loaded) / total));
    const buffer = await reader
      .readAsArrayBuffer(file, { signal, progress })
      .catch((cause: unknown) => {
        throw new Error(`“${file.name}” could not be read. It may have been moved or changed.`, {
          cause,
        });
      });
    chosen.push({ name: file.name, bytes: new Uint8Array(buffer) });
    done += file.size;
  }
  return chosen;
}
