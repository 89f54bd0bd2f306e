import { LocationChangeListener, LocationStrategy } from '@angular/common';
import { computed, signal } from '@angular/core';

/** A browser's history, kept in memory, so that a second router can leave the real one alone. */
export class MemoryHistory extends LocationStrategy {
  private readonly entries = signal<readonly { url: string; state: unknown }[]>([
    { url: '/', state: null },
  ]);
  private readonly index = signal(0);
  private listener?: LocationChangeListener;

  readonly url = computed(() => this.entries()[this.index()].url);
  readonly canGoBack = computed(() => this.index() > 0);

  path(): string {
    return this.url();
  }

  getState(): unknown {
    return this.entries()[this.index()].state;
  }

  pushState(state: unknown, _title: string, url: string): void {
    this.entries.update((entries) => [...entries.slice(0, this.index() + 1), { url, state }]);
    this.index.update((index) => index + 1);
  }

  replaceState(state: unknown, _title: string, url: string): void {
    this.entries.update((entries) => entries.with(this.index(), { url, state }));
  }

  override historyGo(steps: number): void {
    const index = this.index() + steps;
    if (!this.entries()[index]) return;
    this.index.set(index);
    this.listener?.({ type: 'popstate', state: this.getState() });
  }

  back(): void {
    this.historyGo(-1);
  }

  forward(): void {
    this.historyGo(1);
  }

  onPopState(listener: LocationChangeListener): void {
    this.listener = listener;
  }

  prepareExternalUrl(url: string): string {
    return url;
  }

  getBaseHref(): string {
    return '';
  }
}
