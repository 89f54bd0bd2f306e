import { inSlices, SLICE } from './slices';
import { Change, Keyed, Transaction } from './store';

/** What a change really does to the items that are there. */
export interface Delta<T> {
  readonly added: readonly T[];
  readonly changed: readonly T[];
  readonly removed: readonly T[];
}

// Up to here, searching by reference for each item beats looking up every id once.
const FEW = 20;

/** Items in their order, with an index by id that is built only when somebody asks. */
export class KeyedItems<T extends Keyed> {
  private index?: Map<string, T>;

  constructor(private items: readonly T[] = []) {}

  get all(): readonly T[] {
    return this.items;
  }

  get(id: string): T | undefined {
    if (!this.index) {
      this.index = new Map();
      for (const item of this.items) this.index.set(item.id, item);
    }
    return this.index.get(id);
  }

  /** Builds the index in slices, where `get` would build it in one go. */
  async prepare(within: Transaction<T>): Promise<void> {
    if (this.index) return;
    const index = new Map<string, T>();
    await inSlices(within, this.items, (item) => index.set(item.id, item));
    this.index = index;
  }

  /** Of two puts of one id the last wins, and a put wins over a removal. */
  async compare({ put = [], remove = [] }: Change<T>, within: Transaction<T>): Promise<Delta<T>> {
    await this.prepare(within);
    const outcomes = new Map<string, T | null>();
    await inSlices(within, remove, (id) => outcomes.set(id, null));
    await inSlices(within, put, (item) => outcomes.set(item.id, item));

    const delta = { added: [] as T[], changed: [] as T[], removed: [] as T[] };
    await inSlices(within, outcomes, ([id, item]) => {
      const old = this.get(id);
      if (item && item !== old) (old ? delta.changed : delta.added).push(item);
      if (old && !item) delta.removed.push(old);
    });
    return delta;
  }

  /** The items as they would be after `delta`, in a new array. */
  async preview({ added, changed, removed }: Delta<T>, within: Transaction<T>): Promise<T[]> {
    if (changed.length + removed.length <= FEW) {
      const next = this.items.concat(added);
      for (const item of changed) next[next.indexOf(this.get(item.id) as T)] = item;
      for (const item of removed) next.splice(next.indexOf(item), 1);
      return next;
    }
    const outcomes = new Map<string, T | null>();
    await inSlices(within, changed, (item) => outcomes.set(item.id, item));
    await inSlices(within, removed, (item) => outcomes.set(item.id, null));
    const next: T[] = [];
    await inSlices(within, this.items, (item) => {
      const outcome = outcomes.get(item.id);
      if (outcome !== null) next.push(outcome ?? item);
    });
    return next.concat(added);
  }

  /** Takes on the result of `preview`. */
  accept({ added, changed, removed }: Delta<T>, next: readonly T[]): void {
    this.items = next;
    if (added.length + changed.length + removed.length > SLICE) this.index = undefined;
    if (!this.index) return;
    for (const item of added.concat(changed)) this.index.set(item.id, item);
    for (const item of removed) this.index.delete(item.id);
  }
}
