import { computed, inject, Injectable } from '@angular/core';
import { sliced } from '@platform/sliced';
import { Library, Undo } from '../../data/library';
import { Records } from '../../data/records';
import { isFromSample } from '../../data/sample-tracker';
import { findDuplicates, idsIn, Pair, pairKey } from '../../domain/duplicates/find-duplicates';
import { mergePair } from '../../domain/duplicates/merge-pair';
import { withoutExample } from '../../domain/example/example';
import { Movie } from '../../domain/movie';

/** The library's likely duplicates, and what the user decides about them. */
@Injectable()
export class Duplicates {
  private readonly library = inject(Library);
  private readonly distinct = inject(Records).collection('notTheSame', (value) => value === true);
  private readonly found = sliced(() => findDuplicates(this.library.movies()));

  /** Null until the first search ends. During a later one, the last pairs stay, as they are now. */
  readonly proposed = computed(() => {
    const pairs = this.found()?.flatMap((pair): Pair[] => {
      const movies = this.moviesOf(pair.movies.map(({ id }) => id));
      return movies && !this.distinct.get(pair.key) ? [{ ...pair, movies }] : [];
    });
    return pairs ?? null;
  });

  /** The pairs that the user said are not the same. */
  readonly dismissed = computed(() =>
    [...this.distinct.all().keys()].flatMap((key) => {
      const movies = this.moviesOf(idsIn(key));
      return movies ? [{ key, movies }] : [];
    }),
  );

  /** Is refused if the library has changed since the two were shown, as in another tab. */
  merge(kept: Movie, other: Movie): Promise<Undo> {
    const merged = mergePair(kept, other);
    // Under a sample's id, the user's movie could be removed along with the sample.
    const takesOtherId = isFromSample(kept) && !isFromSample(other);
    const [stays, goes] = takesOtherId ? [other.id, kept.id] : [kept.id, other.id];
    merged.id = stays;
    // What is not the same as one of the two is not the same as both.
    const records = [...this.distinct.all().keys()].flatMap((key) => {
      const ids = idsIn(key);
      const third = ids.includes(goes) && ids.find((id) => id !== goes);
      if (!third) return [];
      return [this.distinct.change(key, null), this.distinct.change(pairKey(stays, third), true)];
    });
    return this.library.apply({
      put: [merged],
      remove: [goes],
      records,
      basis: this.library.movies(),
    });
  }

  dismiss(key: string): Promise<Undo> {
    return this.distinct.put(key, true);
  }

  reconsider(key: string): Promise<Undo> {
    return this.distinct.remove(key);
  }

  /** Without made-up entries, which a merge would make the user's own. */
  private moviesOf(ids: readonly string[]): [Movie, Movie] | null {
    // `get` is no signal.
    this.library.movies();
    const [a, b] = ids.map((id) => this.library.get(id));
    return a && b ? [withoutExample(a), withoutExample(b)] : null;
  }
}
