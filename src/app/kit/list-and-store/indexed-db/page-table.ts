import { inSlices, SLICE } from '../list/slices';
import { Change, Keyed, Transaction } from '../list/store';
import { Damage, Page } from './stored-page';

/** New contents for some pages, by page number. */
export type Drafts<T> = Map<number, readonly T[]>;

/** The stored pages as this tab last saw them. It shares its items with the list, so it is small. */
export class PageTable<T extends Keyed> {
  /** The highest revision seen, or 0 if nothing was ever written. */
  revision = 0;
  private readonly pages = new Map<number, Page<T>>();
  private pageById?: Map<string, number>;

  constructor(private readonly pageSize: number) {}

  get isNew(): boolean {
    return this.pages.size === 0;
  }

  items(): T[] {
    return ([] as T[]).concat(...this.inOrder().map(({ items }) => items));
  }

  damage(): Damage[] {
    return [...this.pages.values()].flatMap(({ damage }) => damage);
  }

  /** Takes on pages that were just read or written. */
  accept(pages: readonly Page<T>[]): void {
    if (pages.length * this.pageSize > SLICE) this.pageById = undefined;
    for (const { number } of pages) {
      for (const { id } of this.itemsOf(number)) this.pageById?.delete(id);
    }
    for (const page of pages) {
      this.pages.set(page.number, page);
      this.revision = Math.max(this.revision, page.revision);
      for (const { id } of page.items) this.pageById?.set(id, page.number);
    }
  }

  /** Compares a page that somebody else wrote. Items that are as they were keep their identity. */
  compare(page: Page<T>): { page: Page<T>; put: T[]; remove: string[] } {
    const known = new Map(this.itemsOf(page.number).map((item) => [item.id, item]));
    const put: T[] = [];
    const items = page.items.map((item) => {
      const old = known.get(item.id);
      known.delete(item.id);
      if (old && JSON.stringify(old) === JSON.stringify(item)) return old;
      put.push(item);
      return item;
    });
    return { page: { ...page, items }, put, remove: [...known.keys()] };
  }

  /** Only the pages that a change touches. New items fill the last page, then start new ones. */
  async draft({ put = [], remove = [] }: Change<T>, within: Transaction<T>): Promise<Drafts<T>> {
    const drafts: Drafts<T> = new Map();
    const pageById = (this.pageById ??= await this.index(within));
    const outcomes = new Map<number, Map<string, T | null>>();
    const note = (id: string, outcome: T | null): boolean => {
      const number = pageById.get(id);
      if (number === undefined) return false;
      outcomes.set(number, (outcomes.get(number) ?? new Map<string, T | null>()).set(id, outcome));
      return true;
    };
    const added: T[] = [];
    await inSlices(within, remove, (id) => note(id, null));
    await inSlices(within, put, (item) => note(item.id, item) || added.push(item));

    for (const [number, byId] of outcomes) {
      const items = this.itemsOf(number).map((item) =>
        byId.has(item.id) ? byId.get(item.id) : item,
      );
      drafts.set(
        number,
        items.filter((item) => !!item),
      );
    }
    return this.append(drafts, added);
  }

  /** Empties every page and starts again. Empty pages stay, to tell other tabs what has gone. */
  draftAll(items: readonly T[]): Drafts<T> {
    const numbers = [0, ...this.pages.keys()];
    return this.append(new Map(numbers.map((number) => [number, []])), items);
  }

  itemsOf(number: number): readonly T[] {
    return this.pages.get(number)?.items ?? [];
  }

  private append(drafts: Drafts<T>, items: readonly T[]): Drafts<T> {
    if (!items.length) return drafts;
    const current = (number: number): readonly T[] => drafts.get(number) ?? this.itemsOf(number);
    const inUse = [...this.pages.keys()].filter((number) => current(number).length);
    for (let number = Math.max(0, ...inUse), done = 0; done < items.length; number++) {
      const room = this.pageSize - current(number).length;
      if (room <= 0) continue;
      drafts.set(number, current(number).concat(items.slice(done, done + room)));
      done += room;
    }
    return drafts;
  }

  private async index(within: Transaction<T>): Promise<Map<string, number>> {
    const index = new Map<string, number>();
    let sincePause = 0;
    for (const { number, items } of this.pages.values()) {
      for (const { id } of items) index.set(id, number);
      sincePause += items.length;
      if (sincePause < SLICE) continue;
      sincePause = 0;
      await within.pause();
    }
    return index;
  }

  private inOrder(): Page<T>[] {
    return [...this.pages.values()].sort((a, b) => a.number - b.number);
  }
}
