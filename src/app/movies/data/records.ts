import { computed, inject, Service, Signal } from '@angular/core';
import { UserRecord } from '../domain/user-record';
import { Library, Undo } from './library';
import { sameJson } from './record-table';

/** The records of one kind, by key. */
export class Collection<T> {
  /** Empty until the library is open. A value of the wrong shape is kept, but not shown. */
  readonly all: Signal<ReadonlyMap<string, T>>;

  constructor(
    private readonly library: Library,
    private readonly name: string,
    isValid: (value: unknown) => value is T,
  ) {
    const own = computed(() => library.records().filter(({ collection }) => collection === name), {
      equal: sameJson,
    });
    this.all = computed(
      () => new Map(own().flatMap(({ key, value }) => (isValid(value) ? [[key, value]] : []))),
    );
  }

  get(key: string): T | undefined {
    return this.all().get(key);
  }

  put(key: string, value: T): Promise<Undo> {
    return this.library.apply({ records: [this.change(key, value)] });
  }

  remove(key: string): Promise<Undo> {
    return this.library.apply({ records: [this.change(key, null)] });
  }

  /** For `Library.apply` and `Library.edit`, which write it together with movies. Null removes. */
  change(key: string, value: T | null): UserRecord {
    return { collection: this.name, key, value };
  }
}

/**
 * The user's things that are not movies. Backups and sync carry every collection, so a key, a
 * password or anything else that belongs to one device must never be put here.
 */
@Service()
export class Records {
  private readonly library = inject(Library);

  /** A restored backup may hold anything, so `isValid` checks each value. */
  collection<T>(name: string, isValid: (value: unknown) => value is T): Collection<T> {
    return new Collection(this.library, name, isValid);
  }
}
