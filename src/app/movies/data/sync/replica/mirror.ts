import { chunk } from 'lodash-es';
import { MovieRecord } from '@movies/domain/movie';
import { hash } from '../cells/hash';
import { isMovieKey, shardOf, SHARDS } from './keys';
import { Change, CHANGES_AT_ONCE, LibraryPort } from './library-port';

/** The library's items as text, by shard, so that the page sends each only when it changes. */
export class Mirror {
  /** The shards that may hold edits which the replica lacks. */
  readonly touched = new Set(SHARDS);
  /** When the newest of those edits was made. */
  editTime = 0;
  movieCount = 0;

  private readonly shards = SHARDS.map(() => new Map<string, string>());
  private readonly posterByKey = new Map<string, string>();

  constructor(private readonly library: LibraryPort) {}

  async catchUp(): Promise<void> {
    for (let hasMore = true; hasMore;) {
      const slice = await this.library.changes();
      for (const change of slice.changes) this.touched.add(this.take(change));
      if (slice.changes.length) this.editTime = slice.time;
      hasMore = slice.hasMore;
    }
  }

  /** False if the user got there first. */
  async write(changes: readonly Change[]): Promise<boolean> {
    if (!changes.length) return true;
    // The page reads one slice while the next is being sent.
    await Promise.all(chunk(changes, CHANGES_AT_ONCE).map((slice) => this.library.stage(slice)));
    if (!(await this.library.commit())) return false;
    for (const change of changes) this.take(change);
    return true;
  }

  texts(number: number): ReadonlyMap<string, string> {
    return this.shards[number];
  }

  /** The same in any order, and 0 for an empty shard. */
  digest(number: number): number {
    let sum = 0;
    for (const [key, text] of this.shards[number]) {
      sum = (sum + hash(isMovieKey(key) ? text : key + text)) % 2 ** 52;
    }
    return sum;
  }

  posterIds(): Set<string> {
    return new Set(this.posterByKey.values());
  }

  private take([key, text]: Change): number {
    const number = shardOf(key);
    const texts = this.shards[number];
    if (isMovieKey(key)) {
      this.movieCount += Number(text !== null) - Number(texts.has(key));
      const posterId = text?.includes('"posterId"') && (JSON.parse(text) as MovieRecord).posterId;
      if (posterId) this.posterByKey.set(key, posterId);
      else this.posterByKey.delete(key);
    }
    if (text === null) texts.delete(key);
    else texts.set(key, text);
    return number;
  }
}
