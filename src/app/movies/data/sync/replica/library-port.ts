import { Poster } from '@movies/domain/movie-parts';

/** A key with the JSON of its movie or record. Null means that it is gone. */
export type Change = readonly [key: string, text: string | null];

export interface Changes {
  readonly changes: readonly Change[];
  /** When the user made them. */
  readonly time: number;
  readonly hasMore: boolean;
}

/** Few enough for the page to read or write between two frames. */
export const CHANGES_AT_ONCE = 2_000;

/** The library as the worker sees it: without the sample, and a slice at a time. */
export interface LibraryPort {
  /** What changed since the last call. The first calls give everything. */
  changes(): Promise<Changes>;
  stage(changes: readonly Change[]): Promise<void>;
  /** Writes what was staged, all or nothing. False if the user has changed any of it meanwhile. */
  commit(): Promise<boolean>;
  /** True if the library has lost movies to damage, which must not pass for the user's deletes. */
  isDamaged(): Promise<boolean>;
  /** The sample's movies as they came, by key. */
  originals(): Promise<ReadonlyMap<string, string>>;
  poster(id: string): Promise<Poster | null>;
  addPosters(posters: ReadonlyMap<string, Poster>): Promise<void>;
}
