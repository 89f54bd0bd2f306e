import { inject, Service } from '@angular/core';
import { isExample } from '../domain/example/example';
import { EXAMPLE_DESCRIPTIONS } from '../domain/example/example-lists';
import { reviseEntry } from '../domain/lists/list-order';
import { Movie } from '../domain/movie';
import { nextPositionIn } from '../domain/ranked-list';
import { LISTS, SAVED_FILTERS, UserRecord } from '../domain/user-record';
import { isRecord } from '../../kit/rich-models/converters';
import { Library, Undo } from './library';
import { Records } from './records';

export interface ListDetails {
  readonly name: string;
  readonly description: string;
}

function isDescribed(value: unknown): value is Pick<ListDetails, 'description'> {
  return isRecord(value) && typeof value['description'] === 'string';
}

/**
 * The user's lists. Each movie holds its own entries; a record holds the description, and keeps a
 * list that has no movies. Every change is one transaction.
 */
@Service()
export class Lists {
  private readonly library = inject(Library);
  private readonly records = inject(Records).collection(LISTS, isDescribed);

  /** The names that have a record. Other lists are known only from their movies. */
  recorded(): string[] {
    return [...this.records.all().keys()];
  }

  has(name: string): boolean {
    return !!this.records.get(name) || this.library.movies().some((movie) => movie.entryIn(name));
  }

  descriptionOf(name: string): string {
    return this.records.get(name)?.description ?? EXAMPLE_DESCRIPTIONS.get(name) ?? '';
  }

  /** Creates a list, or renames and describes the one called `before`. */
  async save({ name, description }: ListDetails, before?: string): Promise<Undo> {
    if (!name.trim()) throw new Error('A list needs a name.');
    if (name !== before && this.has(name))
      throw new Error(`There is a list called “${name}” already.`);
    const record = this.records.change(name, { description });
    if (before === undefined || before === name) return this.library.apply({ records: [record] });
    return this.revise(this.membersOf(before), (movie) => reviseEntry(movie, before, { name }), [
      this.records.change(before, null),
      record,
      ...this.filtersRenamed(before, name),
    ]);
  }

  /** Its movies stay in the library. */
  delete(name: string): Promise<Undo> {
    return this.revise(this.membersOf(name), (movie) => movie.removeFromList(name), [
      this.records.change(name, null),
    ]);
  }

  /** Puts a movie at the end. One without an id joins the library too. */
  async add(name: string, movie: Movie): Promise<void> {
    const members = this.membersOf(name);
    const position = members.length ? nextPositionIn(name, members) : 1;
    const join = (joining: Movie): void => joining.addToList(name, position);
    if (movie.id) return void (await this.library.edit(movie.id, join));
    join(movie);
    await this.library.save(movie);
  }

  /** Numbers the list as `order` has it, and can change one movie's note on the way. */
  arrange(
    name: string,
    order: readonly Movie[],
    noted?: { id: string; note?: string },
  ): Promise<Undo> {
    const positions = new Map(order.map(({ id }, index) => [id, index + 1]));
    return this.revise(order, (movie) => {
      const position = positions.get(movie.id);
      if (movie.entryIn(name)?.position !== position) reviseEntry(movie, name, { position });
      if (movie.id === noted?.id) reviseEntry(movie, name, { note: noted.note });
    });
  }

  annotate(name: string, movie: Movie, note: string | undefined): Promise<Undo> {
    return this.revise([movie], (copy) => reviseEntry(copy, name, { note }));
  }

  /** The movies after it move up, and a list outlives its last movie. */
  remove(name: string, leaving: Movie): Promise<Undo> {
    const members = this.membersOf(name);
    const gap = leaving.entryIn(name)?.position ?? Infinity;
    const positionOf = (movie: Movie): number => movie.entryIn(name)?.position ?? -1;
    const description = this.descriptionOf(name);
    return this.revise(
      members.filter((movie) => movie.id === leaving.id || positionOf(movie) > gap),
      (movie) => {
        if (movie.id === leaving.id) movie.removeFromList(name);
        else if (positionOf(movie) > gap)
          reviseEntry(movie, name, { position: positionOf(movie) - 1 });
      },
      members.length === 1 ? [this.records.change(name, { description })] : [],
    );
  }

  private membersOf(name: string): Movie[] {
    return this.library.movies().filter((movie) => movie.entryIn(name));
  }

  private revise(
    movies: readonly Movie[],
    change: (movie: Movie) => void,
    records: readonly UserRecord[] = [],
  ): Promise<Undo> {
    const ids = movies.map(({ id }) => id);
    if (!movies.some(isExample)) return this.library.edit(ids, change, records);

    // An edit would make these movies the user's own, and so take them off the example list.
    const put = ids.flatMap((id) => this.library.get(id)?.copy() ?? []);
    put.forEach(change);
    return this.library.apply({ put, records, basis: this.library.movies() });
  }

  /** A saved filter that names a list follows it to its new name. */
  private filtersRenamed(before: string, name: string): UserRecord[] {
    return this.library.records().flatMap(({ collection, key, value }) => {
      if (collection !== SAVED_FILTERS || !isRecord(value) || !isRecord(value['params'])) return [];
      const list = [value['params']['list']].flat();
      if (!list.includes(before)) return [];
      const params = { ...value['params'], list: list.map((it) => (it === before ? name : it)) };
      return [{ collection, key, value: { ...value, params } }];
    });
  }
}
