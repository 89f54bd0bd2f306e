import { signal } from '@angular/core';
import { Subject } from 'rxjs';
import { Delta, KeyedItems } from './keyed-items';
import { answerQuery, Query, QueryPage } from './query';
import { nextTask } from './slices';
import { Change, Keyed, Plan, Store, Transaction } from './store';

/** Something that has happened to a list. */
export interface ListEvent<T> {
  /** `saved` follows this list's own writes, and not what it learns of others'. */
  readonly type: 'loaded' | 'added' | 'changed' | 'removed' | 'saved';
  /** The items that it happened to. */
  readonly items: readonly T[];
}

const NO_TRANSACTION: Transaction<never> = {
  missed: {},
  isNew: false,
  attachment: () => Promise.resolve(undefined),
  pause: nextTask,
};

/** Items in memory, kept by a store. Memory changes only once the store has the change. */
export class StoredList<T extends Keyed> {
  private contents = new KeyedItems<T>();
  private queue: Promise<unknown> = Promise.resolve();
  private isLoaded = false;
  private readonly state = signal(this.contents.all);
  private readonly announcements = new Subject<ListEvent<T>>();

  /** A new array after each change, in which untouched items keep their identity and order. */
  readonly items = this.state.asReadonly();
  /** Tells of each load and change, after `items` has it. */
  readonly events = this.announcements.asObservable();

  constructor(private readonly store: Store<T>) {}

  /** The item with this id. A template or `computed` that calls it follows the list. */
  get(id: string): T | undefined {
    this.state();
    return this.contents.get(id);
  }

  /** Reads every item from the store. */
  load(): Promise<void> {
    return this.inTurn(() => this.read());
  }

  /** Puts an item at the end. Rejects if its id is taken. */
  add(item: T): Promise<void> {
    return this.addMany([item]);
  }

  /** Adds all of them, or rejects and adds none. */
  addMany(items: readonly T[]): Promise<void> {
    return this.transact(() => {
      const seen = new Set<string>();
      for (const { id } of items) {
        if (seen.has(id) || this.get(id)) throw new Error(`The id "${id}" is taken.`);
        seen.add(id);
      }
      return { put: items };
    });
  }

  /** Replaces the item of the same id. Rejects if there is none. */
  update(item: T): Promise<void> {
    return this.transact(() => {
      if (!this.get(item.id)) throw new Error(`No item has the id "${item.id}".`);
      return { put: [item] };
    });
  }

  /** Removes the items with these ids, where there are any. */
  remove(...ids: string[]): Promise<void> {
    return this.transact(() => ({ remove: ids }));
  }

  /** Empties the list and its store. */
  clear(): Promise<void> {
    return this.inTurn(async () => {
      // A store may catch up with other writers and then fail, which only a new load can recover.
      this.isLoaded = false;
      await this.store.clear();
      this.isLoaded = true;
      this.publish({ added: [], changed: [], removed: this.contents.all }, []);
      this.announcements.next({ type: 'saved', items: [] });
    });
  }

  /** Takes in what others wrote, and builds the indexes that the next write would wait for. */
  refresh(): Promise<void> {
    return this.store.update ? this.transact(() => ({})) : this.load();
  }

  /** Any mix of puts and removals as one write. While `plan` runs, the list is up to date. */
  transact(plan: Plan<T>): Promise<void> {
    return this.inTurn(async () => {
      // Saving all of a list that was never loaded would wipe the store.
      if (!this.isLoaded) await this.read();
      let outcome!: Outcome<T>;
      const decide: Plan<T> = async (transaction) => {
        // The store reports these once. If this is cut short, only a new load can recover them.
        this.isLoaded = false;
        const missed = await this.outcomeOf(transaction.missed, transaction);
        this.publish(missed.delta, missed.next);
        this.isLoaded = true;
        await this.contents.prepare(transaction);
        const change = await plan(transaction);
        outcome = await this.outcomeOf(change, transaction);
        const remove = outcome.delta.removed.map(({ id }) => id);
        return { put: outcome.written, remove, attachments: change.attachments };
      };

      if (this.store.update) await this.store.update(decide);
      else await this.writePlainly(await decide(NO_TRANSACTION), outcome);

      if (this.publish(outcome.delta, outcome.next)) {
        this.announcements.next({ type: 'saved', items: outcome.written });
      }
    });
  }

  /** One page of answers. Pass its `next` to get the page after it. */
  query(query: Query<T>, token?: string): Promise<QueryPage<T>> {
    return this.inTurn(async () => {
      if (this.store.query) return this.store.query(query, token);
      if (!this.isLoaded) await this.read();
      return answerQuery(this.contents.all, query, token);
    });
  }

  private async read(): Promise<void> {
    this.contents = new KeyedItems(await this.store.load());
    this.isLoaded = true;
    this.state.set(this.contents.all);
    this.announcements.next({ type: 'loaded', items: this.contents.all });
  }

  private async outcomeOf(change: Change<T>, within: Transaction<T>): Promise<Outcome<T>> {
    const delta = await this.contents.compare(change, within);
    const written = delta.changed.concat(delta.added);
    const isEmpty = written.length + delta.removed.length === 0;
    const next = isEmpty ? this.contents.all : await this.contents.preview(delta, within);
    return { delta, written, next };
  }

  private async writePlainly(change: Change<T>, { delta, next }: Outcome<T>): Promise<void> {
    if (change.attachments?.size) throw new Error('This store cannot keep attachments.');
    if (delta.changed.length || delta.removed.length) await this.store.saveAll(next);
    else if (delta.added.length) await this.store.add(delta.added);
  }

  /** Returns whether anything changed. */
  private publish(delta: Delta<T>, next: readonly T[]): boolean {
    if (next === this.contents.all) return false;
    this.contents.accept(delta, next);
    this.state.set(next);
    for (const type of ['removed', 'changed', 'added'] as const) {
      if (delta[type].length) this.announcements.next({ type, items: delta[type] });
    }
    return true;
  }

  /** One job at a time, in call order, so that each sees the result of the one before. */
  private inTurn<R>(job: () => Promise<R>): Promise<R> {
    const result = this.queue.then(job);
    this.queue = result.catch(() => undefined);
    // A promise of its own, so that a failure which the caller ignores is still reported.
    return result.then();
  }
}

interface Outcome<T> {
  readonly delta: Delta<T>;
  readonly written: readonly T[];
  readonly next: readonly T[];
}
