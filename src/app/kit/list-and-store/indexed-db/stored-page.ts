/** A value of the `pages` object store, whose keys are page numbers from 0. */
export interface StoredPage {
  /** Rises with every write to the database, so a tab can ask for just the pages it has missed. */
  readonly revision: number;
  /** A JSON array of items. Text is stored and parsed faster than a structured clone. */
  readonly json: string;
}

/** A record or a whole page that could not be read, as it was found. */
export interface Damage {
  /** Whether one record or its whole page is damaged. */
  readonly kind: 'record' | 'page';
  /** The number of the page, from 0. */
  readonly page: number;
  /** The message of the error that reading it gave. */
  readonly cause: string;
  /** The record, or the stored value of the page. */
  readonly content: unknown;
}

export interface Page<T> {
  readonly number: number;
  readonly revision: number;
  readonly items: readonly T[];
  /** What is still in the stored page, and must be put aside before that is overwritten. */
  readonly damage: readonly Damage[];
}

/** For the `revision` index. It leaves out whatever damage has put there that is not a number. */
export function revisionsAfter(revision: number): IDBKeyRange {
  return IDBKeyRange.bound(revision, Number.MAX_SAFE_INTEGER, true);
}

function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Reads all that can be read of a stored value. `revive` throws for a record that is damaged. */
export function readPage<T>(number: number, value: unknown, revive: (json: unknown) => T): Page<T> {
  const stored = (value ?? {}) as Partial<StoredPage>;
  const revision = Number.isSafeInteger(stored.revision) ? (stored.revision as number) : 0;
  const items: T[] = [];
  const damage: Damage[] = [];
  try {
    if (value === undefined) throw new Error('The browser has lost the page.');
    const records: unknown = typeof stored.json === 'string' && JSON.parse(stored.json);
    if (!Array.isArray(records)) throw new Error('The page does not hold a list.');
    for (const record of records as unknown[]) {
      try {
        items.push(revive(record));
      } catch (error) {
        damage.push({ kind: 'record', page: number, cause: causeOf(error), content: record });
      }
    }
  } catch (error) {
    damage.push({ kind: 'page', page: number, cause: causeOf(error), content: value });
  }
  return { number, revision, items, damage };
}
