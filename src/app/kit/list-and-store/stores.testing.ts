import { deleteDB, openDB, unwrap } from 'idb';
import { IndexedDbStore } from './indexed-db/indexed-db-store';
import { MemoryStore } from './memory/memory-store';
import { Store } from './list/store';

export interface Note {
  readonly id: string;
  readonly text: string;
}

/** One note for each letter. */
export const notes = (letters: string, text = 'first') => [...letters].map((id) => ({ id, text }));

export const idsOf = (items: readonly Note[]) => items.map(({ id }) => id).join('');

/** A store with no optional capability. */
export function plainStore(): Store<Note> {
  const inner = new MemoryStore<Note>();
  return {
    load: () => inner.load(),
    saveAll: (items) => inner.saveAll(items),
    add: (items) => inner.add(items),
    clear: () => inner.clear(),
  };
}

function revive(json: unknown) {
  if (typeof (json as Note | null)?.text !== 'string') throw new Error('A note needs text.');
  return json as Note;
}

/** Gives each test of the suite an empty database, with three notes to a page. */
export function useDatabase() {
  const name = `notes-${Math.random()}`;
  const open = () =>
    openDB(name, 1, { upgrade: (database) => IndexedDbStore.createSchema(unwrap(database)) });
  const context = {
    database: undefined as unknown as Awaited<ReturnType<typeof open>>,
    /** Each store is what one tab would have. */
    newStore: (): IndexedDbStore<Note> =>
      new IndexedDbStore(unwrap(context.database), { revive, pageSize: 3 }),
  };
  beforeEach(async () => (context.database = await open()));
  afterEach(() => {
    context.database.close();
    return deleteDB(name);
  });
  return context;
}
