import { IndexedDbStore } from '@kit/list-and-store/indexed-db/indexed-db-store';
import { Migration } from '@platform/open-database';

/**
 * Step N makes version N of the database from the version before. To change what is stored, add a
 * step at the end, and never edit one that was released.
 */
export const MIGRATIONS: readonly Migration[] = [
  ({ db }) => IndexedDbStore.createSchema(db),
  // Version 2 adds records and fields. Nothing needs rewriting, but older code would drop them.
  () => undefined,
];
