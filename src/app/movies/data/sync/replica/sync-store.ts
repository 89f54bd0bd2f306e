/** Where sync keeps its own state, apart from the library. */
export interface SyncStore {
  get<T>(key: string): Promise<T | undefined>;
  /** All or nothing. A value of undefined deletes. */
  put(values: ReadonlyMap<string, unknown>): Promise<void>;
}
