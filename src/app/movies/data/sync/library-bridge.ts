import { inject } from '@angular/core';
import { Movie } from '../../domain/movie';
import { Poster } from '../../domain/movie-parts';
import { UserRecord } from '../../domain/user-record';
import { Clock } from '@platform/clock';
import { Preferences } from '@platform/preferences';
import { Library } from '../library';
import { OutdatedBatchError } from '../library-errors';
import { SampleMovies } from '../sample-movies';
import { isFromSample } from '../sample-tracker';
import { MovieStorage } from '../storage/movie-storage';
import { StorageStatus } from '../storage/storage-status';
import {
  changedMovies,
  changedRecords,
  keyOfChange,
  MovieChange,
  textsOf,
} from './library-changes';
import { idOf, isMovieKey, movieKey } from './replica/keys';
import { Change, Changes, CHANGES_AT_ONCE, LibraryPort } from './replica/library-port';

/** Sorted as it arrives, so that no one task goes through all of it. */
class Staged {
  readonly keys = new Set<string>();
  readonly put: Movie[] = [];
  readonly remove: string[] = [];
  readonly records: Change[] = [];
}

/** The page's end of one worker's `LibraryPort`. Make it in an injection context. */
export class LibraryBridge implements LibraryPort {
  private readonly library = inject(Library);
  private readonly storage = inject(MovieStorage);
  private readonly status = inject(StorageStatus);
  private readonly sample = inject(SampleMovies);
  private readonly clock = inject(Clock);
  /** Stored, because an edit must keep its time even if the tab closes before the worker hears of it. */
  private readonly editTime = inject(Preferences).get('sync.editTime', 0);

  private seenMovies: readonly Movie[] = [];
  private seenRecords = new Map<string, string>();
  private unsent: MovieChange[] = [];
  private staged = new Staged();

  /** Whether the library has changes that the worker has not heard of. */
  isBehind(): boolean {
    return this.seenMovies !== this.library.movies() || this.recordChanges().length > 0;
  }

  noteEdit(): void {
    this.editTime.set(this.clock.now().getTime());
  }

  async changes(): Promise<Changes> {
    await this.library.open();
    if (!this.unsent.length) await this.scan();
    const records = this.recordChanges();
    this.noteRecords(records);
    const movies = this.unsent
      .splice(0, CHANGES_AT_ONCE)
      .map((it): Change => [keyOfChange(it), typeof it === 'string' ? null : JSON.stringify(it)]);
    const time = this.editTime() || this.clock.now().getTime();
    const hasMore = this.unsent.length > 0;
    if (!hasMore && this.editTime() && !this.isBehind()) this.editTime.set(0);
    return { changes: movies.concat(records), time, hasMore };
  }

  async stage(changes: readonly Change[]): Promise<void> {
    await this.library.open();
    for (const [key, text] of changes) {
      this.staged.keys.add(key);
      if (!isMovieKey(key)) this.staged.records.push([key, text]);
      else if (text === null) this.staged.remove.push(idOf(key));
      else this.staged.put.push(this.storage.revive(JSON.parse(text)));
    }
  }

  async commit(): Promise<boolean> {
    const batch = this.staged;
    this.staged = new Staged();
    for (;;) {
      await this.scan();
      const edited = this.unsent.map(keyOfChange).concat(this.recordChanges().map(([key]) => key));
      if (edited.some((key) => batch.keys.has(key))) return false;
      try {
        await this.library.apply({
          put: batch.put,
          remove: batch.remove.concat(this.sampleDisplacedBy(batch.put)),
          records: batch.records.map(recordOf),
          basis: this.seenMovies,
        });
        this.seenMovies = this.library.movies();
        this.noteRecords(batch.records);
        return true;
      } catch (error) {
        if (!(error instanceof OutdatedBatchError)) throw error;
      }
    }
  }

  async isDamaged(): Promise<boolean> {
    await this.storage.reviewDamage();
    return this.status.damage().length > 0;
  }

  async originals(): Promise<ReadonlyMap<string, string>> {
    // Without them, all of an edited sample movie counts as the user's, which loses nothing here.
    const movies = await this.sample.fetch().catch(() => []);
    const textOf = (movie: Movie): string =>
      JSON.stringify({ ...movie.toJSON(), sample: undefined });
    return new Map(movies.map((movie) => [movieKey(movie.id), textOf(movie)]));
  }

  poster(id: string): Promise<Poster | null> {
    return this.library.poster(id);
  }

  addPosters(posters: ReadonlyMap<string, Poster>): Promise<void> {
    return this.library.addPosters(posters);
  }

  private async scan(): Promise<void> {
    const movies = this.library.movies();
    if (movies === this.seenMovies) return;
    this.unsent = this.unsent.concat(await changedMovies(this.seenMovies, movies));
    this.seenMovies = movies;
  }

  private recordChanges(): Change[] {
    return changedRecords(this.seenRecords, textsOf(this.library.records()));
  }

  private noteRecords(changes: readonly Change[]): void {
    for (const [key, text] of changes) {
      if (text === null) this.seenRecords.delete(key);
      else this.seenRecords.set(key, text);
    }
  }

  /** As in an import, the untouched sample makes way for the user's first movies. */
  private sampleDisplacedBy(arrivals: readonly Movie[]): string[] {
    const isFirst = this.seenMovies.every(isFromSample) && !arrivals.every(isFromSample);
    return isFirst ? this.seenMovies.flatMap(({ id, sample }) => (sample ? id : [])) : [];
  }
}

function recordOf([address, text]: Change): UserRecord {
  const [collection, key] = JSON.parse(address) as string[];
  return { collection, key, value: JSON.parse(text ?? 'null') as unknown };
}
