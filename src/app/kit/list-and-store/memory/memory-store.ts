import { KeyedItems } from '../list/keyed-items';
import { answerQuery, Query, QueryPage } from '../list/query';
import { nextTask } from '../list/slices';
import { Keyed, Plan, Store, Transaction } from '../list/store';

/** A store with every capability, which lasts as long as the page. */
export class MemoryStore<T extends Keyed> implements Store<T> {
  private items: KeyedItems<T>;
  private isNew: boolean;
  private readonly attachments = new Map<string, unknown>();

  constructor(items?: readonly T[]) {
    this.items = new KeyedItems(items?.slice());
    this.isNew = !items;
  }

  /** Every item, in order. */
  load(): Promise<readonly T[]> {
    return Promise.resolve(this.items.all);
  }

  /** Replaces every item. */
  saveAll(items: readonly T[]): Promise<void> {
    this.items = new KeyedItems(items.slice());
    this.isNew = false;
    return Promise.resolve();
  }

  /** Puts items at the end. */
  add(items: readonly T[]): Promise<void> {
    return this.update(() => ({ put: items }));
  }

  /** Removes every item and attachment. */
  clear(): Promise<void> {
    this.attachments.clear();
    return this.saveAll([]);
  }

  /** Runs the plan, and makes its change. */
  async update(plan: Plan<T>): Promise<void> {
    const transaction: Transaction<T> = {
      missed: {},
      isNew: this.isNew,
      attachment: (key) => this.attachment(key),
      pause: nextTask,
    };
    const change = await plan(transaction);
    const delta = await this.items.compare(change, transaction);
    this.items.accept(delta, await this.items.preview(delta, transaction));
    if (delta.added.length) this.isNew = false;
    for (const [key, value] of change.attachments ?? []) {
      if (value === null) this.attachments.delete(key);
      else this.attachments.set(key, value);
    }
  }

  /** One page of answers. `token` is the `next` of the page before. */
  async query(query: Query<T>, token?: string): Promise<QueryPage<T>> {
    return answerQuery(await this.load(), query, token);
  }

  /** The value kept under `key`, or undefined. */
  attachment(key: string): Promise<unknown> {
    return Promise.resolve(this.attachments.get(key));
  }
}
