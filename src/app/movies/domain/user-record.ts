import { isRecord } from '../../kit/rich-models/converters';

/** Something of the user's that is not a movie, such as a saved filter or a list's description. */
export interface UserRecord {
  readonly collection: string;
  /** Any text. It is unique within its collection. */
  readonly key: string;
  /** Any JSON. In a write, null removes the record. */
  readonly value: unknown;
}

/** Collections that are filled from more than one place. Each is keyed by name. */
export const LISTS = 'lists';
export const SAVED_FILTERS = 'savedFilters';

/** Values by a preference's name. */
export type Settings = Readonly<Record<string, unknown>>;

/** All that a library holds besides movies and their posters. */
export interface Belongings {
  readonly records: readonly UserRecord[];
  readonly settings: Settings;
}

// JSON.parse accepts nesting that a browser then fails to clone or to write out again.
const MAX_DEPTH = 32;

function isShallow(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return true;
  return depth < MAX_DEPTH && Object.values(value).every((inner) => isShallow(inner, depth + 1));
}

/** Checks what came from storage, a file or a server. */
export function isUserRecord(json: unknown): json is UserRecord {
  if (!isRecord(json)) return false;
  const { collection, key, value = null } = json;
  return (
    typeof collection === 'string' && typeof key === 'string' && value !== null && isShallow(value)
  );
}

/** One text for each pair of collection and key. */
export function addressOf({ collection, key }: Omit<UserRecord, 'value'>): string {
  return JSON.stringify([collection, key]);
}
