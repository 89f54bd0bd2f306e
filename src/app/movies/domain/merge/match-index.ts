import { MovieRecord } from '../movie';
import { ID_SOURCES } from '../movie-parts';
import { idKey } from './site-ids';
import { titleKey } from './title-key';

export interface Indexed {
  readonly current: MovieRecord;
}

/** One bit for each site whose id a movie has. */
function sourcesOf({ ids }: MovieRecord): number {
  let bits = 0;
  for (let bit = 0; ids && bit < ID_SOURCES.length; bit++) {
    if (ids[ID_SOURCES[bit]]) bits |= 1 << bit;
  }
  return bits;
}

/** Items by a key. Nearly every key has one, which is kept without a list around it. */
class Register<T extends Indexed> {
  private readonly items = new Map<string, T | T[]>();

  add(key: string, item: T): void {
    const earlier = this.get(key);
    if (!earlier) this.items.set(key, item);
    else if (!earlier.includes(item)) {
      earlier.push(item);
      this.items.set(key, earlier);
    }
  }

  get(key: string): T[] | undefined {
    const found = this.items.get(key);
    return Array.isArray(found) ? found : found && [found];
  }
}

/** The movies that have ids from the same sites. */
class Shelf<T extends Indexed> {
  /** Folding titles is the costly part, and a file of IMDb ids never looks one up. */
  private unsorted: T[] = [];
  private readonly byTitle = new Register<T>();

  add(item: T, key?: string): void {
    if (key) this.byTitle.add(key, item);
    else this.unsorted.push(item);
  }

  find(key: string): readonly T[] | undefined {
    if (this.unsorted.length) {
      for (const item of this.unsorted) this.byTitle.add(titleKey(item.current), item);
      this.unsorted = [];
    }
    return this.byTitle.get(key);
  }
}

/** Finds the movies that a record may be. Add an item again whenever its movie has changed. */
export class MatchIndex<T extends Indexed> {
  private readonly byId = ID_SOURCES.map(() => new Register<T>());
  private readonly shelves = new Map<number, Shelf<T>>();
  /** A record that is not found is added next, and its title need not be folded again. */
  private sought?: MovieRecord;
  private soughtKey?: string;

  add(item: T): void {
    const movie = item.current;
    ID_SOURCES.forEach((source, rank) => {
      const id = movie.ids?.[source];
      if (id) this.byId[rank].add(idKey(source, id, movie.kind), item);
    });
    const sources = sourcesOf(movie);
    const shelf = this.shelves.get(sources) ?? new Shelf<T>();
    this.shelves.set(sources, shelf);
    shelf.add(item, this.sought === movie ? this.soughtKey : undefined);
  }

  /** A shared id counts unless the ids of a site earlier in `ID_SOURCES` differ. */
  withSameId(record: MovieRecord): readonly T[] {
    let searched = 0;
    for (let rank = 0; rank < ID_SOURCES.length; rank++) {
      const id = record.ids?.[ID_SOURCES[rank]];
      if (!id) continue;
      const found = this.byId[rank]
        .get(idKey(ID_SOURCES[rank], id, record.kind))
        ?.filter(({ current }) => !(sourcesOf(current) & searched));
      if (found?.length) return found;
      searched |= 1 << rank;
    }
    return [];
  }

  /** For a record that `withSameId` did not find, so that any site in common means another id. */
  withSameTitle(record: MovieRecord): readonly T[] {
    const own = sourcesOf(record);
    const found: T[] = [];
    let key: string | undefined;
    for (const [sources, shelf] of this.shelves) {
      if (sources & own) continue;
      for (const item of shelf.find((key ??= titleKey(record))) ?? []) {
        // An item stays where it was once filed, also after it has gained an id or a year.
        if (sourcesOf(item.current) === sources && titleKey(item.current) === key) found.push(item);
      }
    }
    this.sought = record;
    this.soughtKey = key;
    return found;
  }
}
