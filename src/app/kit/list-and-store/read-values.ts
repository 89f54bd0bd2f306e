import { unwrap } from 'idb';
import { Page, readPage } from './stored-page';

interface Readable {
  get(key: IDBValidKey): Promise<unknown>;
}

/**
 * Chromium keeps a large value in a file of its own. If that file is gone, the value is lost for
 * good, and reads as undefined. Left alone, the error would abort every transaction that met it.
 */
export async function readValue(store: Readable, key: IDBValidKey): Promise<unknown> {
  const reading = store.get(key);
  const request = unwrap(reading);
  const isLost = (): boolean => request.error?.name === 'NotReadableError';
  request.addEventListener('error', (event) => {
    if (!isLost()) return;
    event.preventDefault();
    event.stopPropagation();
  });
  try {
    return await reading;
  } catch (error) {
    if (isLost()) return undefined;
    throw error;
  }
}

/** Asks for all at once, and handles each as it comes: the disk is busy while pages are parsed. */
export function readPages<T, R>(
  store: Readable,
  numbers: readonly IDBValidKey[],
  revive: (json: unknown) => T,
  handle: (page: Page<T>) => R,
): Promise<R[]> {
  return Promise.all(
    numbers
      .filter((number) => typeof number === 'number')
      .map(async (number) => handle(readPage(number, await readValue(store, number), revive))),
  );
}
