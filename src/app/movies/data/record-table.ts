import { addressOf, isUserRecord, UserRecord } from '../domain/user-record';

/** The records are one attachment of the movies' store, so that one transaction can change both. */
export const RECORDS_KEY = 'records';

/** What one write does to one record. A value of null stands for no record. */
export interface RecordRevision extends UserRecord {
  readonly before: unknown;
}

export function sameJson(a: unknown, b: unknown): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}

/** The records as one transaction found them, with its changes. */
export class RecordTable {
  readonly revisions: RecordRevision[] = [];

  private readonly byAddress = new Map<string, UserRecord>();
  private readonly unreadable: unknown[] = [];

  constructor(stored: unknown) {
    for (const entry of [stored ?? []].flat()) {
      if (isUserRecord(entry)) this.byAddress.set(addressOf(entry), entry);
      else this.unreadable.push(entry);
    }
  }

  all(): UserRecord[] {
    return [...this.byAddress.values()];
  }

  valueAt(place: Omit<UserRecord, 'value'>): unknown {
    return this.byAddress.get(addressOf(place))?.value ?? null;
  }

  put({ collection, key, value: given }: UserRecord): void {
    // The copy is what a backup would give back, and the caller cannot change it afterwards.
    const value: unknown = JSON.parse(JSON.stringify(given ?? null));
    const record = { collection, key, value };
    const before = this.valueAt(record);
    if (sameJson(before, value)) return;
    if (value === null) this.byAddress.delete(addressOf(record));
    else if (isUserRecord(record)) this.byAddress.set(addressOf(record), record);
    else throw new Error(`“${key}” is nested too deeply to be stored.`);
    this.revisions.push({ ...record, before });
  }

  /** Takes revisions back, except where a record was changed again since. */
  revert(revisions: readonly RecordRevision[]): void {
    for (const revision of revisions.toReversed()) {
      if (sameJson(this.valueAt(revision), revision.value)) {
        this.put({ ...revision, value: revision.before });
      }
    }
  }

  /** What could not be read is written back as it was found. */
  toStored(): unknown[] {
    return [...this.all(), ...this.unreadable];
  }
}
