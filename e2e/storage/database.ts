import { readFileSync } from 'node:fs';
import { Page } from '@playwright/test';

/** A whole database as JSON. Bytes are written as `{ "$bytes": [...] }`. */
export interface Dump {
  version: number;
  stores: Record<
    string,
    { autoIncrement: boolean; indexes: Record<string, string>; entries: [IDBValidKey, unknown][] }
  >;
}

export const fixturePath = (name: string) => `${import.meta.dirname}/fixtures/${name}`;
export const fixture = (name: string) => JSON.parse(readFileSync(fixturePath(name), 'utf8'));

/** Goes to the app's origin without starting the app. */
export async function leaveApp(page: Page) {
  await page.route('/blank', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
  await page.goto('/blank');
}

/** Runs in the page. It makes the database from the dump alone, as its version left it. */
export async function writeDump(text: string) {
  const { version, stores }: Dump = JSON.parse(text, (_, value) =>
    value?.$bytes ? new Uint8Array(value.$bytes) : value,
  );
  const request = indexedDB.open('reelbook', version);
  request.onupgradeneeded = () => {
    for (const [name, { autoIncrement, indexes, entries }] of Object.entries(stores)) {
      const store = request.result.createObjectStore(name, { autoIncrement });
      for (const [index, keyPath] of Object.entries(indexes)) store.createIndex(index, keyPath);
      for (const [key, value] of entries) store.put(value, key);
    }
  };
  await new Promise((onsuccess, onerror) => Object.assign(request, { onsuccess, onerror }));
  request.result.close();
}

export async function restoreDatabase(page: Page, dump: Dump) {
  await leaveApp(page);
  await page.evaluate(writeDump, JSON.stringify(dump));
}

export function dumpDatabase(page: Page): Promise<Dump> {
  return page.evaluate(async () => {
    const result = <T>(request: IDBRequest<T>) =>
      new Promise<T>((resolve, reject) => {
        request.onsuccess = () => resolve(request.result);
        request.onerror = () => reject(request.error);
      });
    const database = await result(indexedDB.open('reelbook'));
    const stores: Dump['stores'] = {};
    for (const name of database.objectStoreNames) {
      const store = database.transaction(name).objectStore(name);
      const indexes = [...store.indexNames].map((index) => [index, store.index(index).keyPath]);
      const [keys, values] = await Promise.all([
        result(store.getAllKeys()),
        result(store.getAll()),
      ]);
      stores[name] = {
        autoIncrement: store.autoIncrement,
        indexes: Object.fromEntries(indexes),
        entries: keys.map((key, index) => [key, values[index]]),
      };
    }
    database.close();
    return JSON.parse(
      JSON.stringify({ version: database.version, stores }, (_, value) =>
        value instanceof Uint8Array ? { $bytes: [...value] } : value,
      ),
    );
  });
}
