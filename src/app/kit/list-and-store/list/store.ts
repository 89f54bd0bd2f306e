import { Query, QueryPage } from './query';

/** Items are values: to change one, put a changed copy in its place. */
export interface Keyed {
  /** Unique in its list. */
  readonly id: string;
}

/** One write, all or nothing. */
export interface Change<T> {
  /** Each takes the place of the item with its id, or else goes at the end. */
  readonly put?: readonly T[];
  /** The ids to remove. One that is not there is passed over. */
  readonly remove?: readonly string[];
  /** Large values that are kept beside the items and not loaded with them. Null deletes one. */
  readonly attachments?: ReadonlyMap<string, unknown>;
}

/** What a plan can know and do while its write is open. */
export interface Transaction<T> {
  /** What others, such as another tab, wrote since this store last looked. */
  readonly missed: Change<T>;
  /** True if nothing was ever written. A store that was emptied is not new. */
  readonly isNew: boolean;
  /** The value kept under `key`, or undefined. */
  attachment(key: string): Promise<unknown>;
  /** Lets the browser paint, and keeps the transaction open. */
  pause(): Promise<unknown>;
}

/** Decides what to write. It may await only its transaction, may be run again, and throws to cancel. */
export type Plan<T> = (transaction: Transaction<T>) => Change<T> | Promise<Change<T>>;

/** Where a list keeps its items. Four methods are enough; the rest are optional capabilities. */
export interface Store<T extends Keyed> {
  /** Every item, in order. */
  load(): Promise<readonly T[]>;
  /** Replaces every item. */
  saveAll(items: readonly T[]): Promise<void>;
  /** Puts items at the end. */
  add(items: readonly T[]): Promise<void>;
  /** Removes everything. */
  clear(): Promise<void>;

  /** Writes only what changes, with no other write between the plan and its result. */
  update?(plan: Plan<T>): Promise<void>;
  /** Answers one page of a query. `token` is the `next` of the page before. */
  query?(query: Query<T>, token?: string): Promise<QueryPage<T>>;
  /** The value that a change's `attachments` put under `key`, or undefined. */
  attachment?(key: string): Promise<unknown>;
}
