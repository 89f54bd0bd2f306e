import { Component, inject, signal } from '@angular/core';
import { firstValueFrom, Subscription, timer } from 'rxjs';
import { StoredList } from '@kit/list-and-store/list/stored-list';
import { describeError } from '@ui/messages/describe-error';
import { EventLog } from '../../widgets/event-log';
import { EventLogView } from '../../widgets/event-log-view';
import { DemoStores, Film, FILMS, STORE_NAMES, StoreName } from './demo-stores';
import { PagedQuery } from './paged-query';
import { watchedStore } from './watched-store';

const SLOW_WRITE_MS = 1200;

@Component({
  selector: 'app-list-and-store-demo',
  imports: [EventLogView, PagedQuery],
  providers: [DemoStores],
  templateUrl: './list-and-store-demo.html',
  styleUrl: './list-and-store-demo.css',
})
export class ListAndStoreDemo {
  private readonly stores = inject(DemoStores);
  private chosen?: StoreName;
  private events?: Subscription;

  protected readonly storeNames = STORE_NAMES;
  protected readonly writes = signal('Succeed');
  protected readonly list = signal<StoredList<Film> | null>(null);
  protected readonly log = new EventLog();

  constructor() {
    void this.use('Memory');
  }

  protected async use(name: StoreName): Promise<void> {
    this.chosen = name;
    try {
      const store = await this.stores.open(name);
      if (this.chosen !== name) return;
      const list = new StoredList(watchedStore(store, (...call) => this.beforeCall(...call)));
      this.events?.unsubscribe();
      this.events = list.events.subscribe(({ type, items }) =>
        this.log.add(`${type} ${items.map(({ id }) => id).join(', ')}`, 'good'),
      );
      this.list.set(list);
      await list.load();
    } catch (error) {
      this.list.set(null);
      this.report(error);
    }
  }

  protected add(list: StoredList<Film>, field: HTMLInputElement): void {
    const id = field.value.trim();
    if (id) this.watch(list.add({ id, seen: false }).then(() => field.form?.reset()));
  }

  protected addMissing(list: StoredList<Film>): void {
    this.watch(list.addMany(FILMS.filter(({ id }) => !list.get(id))));
  }

  /** The box is left to its binding, so that it shows what is stored and not what was clicked. */
  protected toggle(list: StoredList<Film>, film: Film, click: Event): void {
    click.preventDefault();
    this.watch(list.update({ ...film, seen: !film.seen }));
  }

  protected watch(write: Promise<unknown>): void {
    write.catch((error: unknown) => this.report(error));
  }

  private report(error: unknown): void {
    this.log.add(`failed: ${describeError(error)}`, 'bad');
  }

  private async beforeCall(method: string, writes: boolean): Promise<void> {
    this.log.add(`store.${method}()`);
    if (writes && this.writes() === 'Fail') throw new Error('The disk is full.');
    if (writes && this.writes() === 'Are slow') await firstValueFrom(timer(SLOW_WRITE_MS));
  }
}
