import { hash } from '../cells/hash';

/** At 100,000 movies, one shard up and one down stay well under 150 kB. */
export const SHARD_COUNT = 128;
export const SHARDS = Array.from({ length: SHARD_COUNT }, (_, number) => number);

/** A key is JSON: a movie's id, or a record's `addressOf`. */
export function movieKey(id: string): string {
  return JSON.stringify(id);
}

export function isMovieKey(key: string): boolean {
  return key.startsWith('"');
}

export function idOf(key: string): string {
  return JSON.parse(key) as string;
}

/** What follows a "~" does not count, so an id can be told from its namesake within one shard. */
export function shardOf(key: string): number {
  const end = key.indexOf('~');
  return hash(key.slice(0, end < 0 ? -1 : end)) % SHARD_COUNT;
}
