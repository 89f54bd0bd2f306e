import {
  afterRenderEffect,
  Component,
  computed,
  ElementRef,
  inject,
  linkedSignal,
  signal,
  viewChild,
  viewChildren,
} from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import { loadSearchEntries } from '../reference/load-generated';
import { isLive } from '../widgets/is-live';
import type { SearchIndex } from './search-index';

/** A combobox over the whole gallery. The library and the index load when it first gets the focus. */
@Component({
  selector: 'app-gallery-search',
  imports: [RouterLink],
  host: {
    role: 'search',
    '(document:keydown.control.k)': 'takeFocus($event)',
    '(document:keydown.meta.k)': 'takeFocus($event)',
  },
  templateUrl: './gallery-search.html',
  styleUrl: './gallery-search.css',
})
export class GallerySearch {
  private readonly router = inject(Router);
  private readonly field = viewChild.required<ElementRef<HTMLInputElement>>('field');
  private readonly options = viewChildren<ElementRef<HTMLElement>>('option');
  private readonly index = signal<SearchIndex | 'loading' | 'failed'>('loading');
  private loading?: Promise<void>;

  protected readonly isLive = isLive();
  protected readonly query = signal('');
  protected readonly hasFocus = signal(false);
  protected readonly isOpen = computed(() => this.hasFocus() && this.query().trim() !== '');
  protected readonly hits = computed(() => {
    const index = this.index();
    return this.isOpen() && typeof index !== 'string' ? index.search(this.query()) : [];
  });
  protected readonly active = linkedSignal({ source: this.hits, computation: () => 0 });
  protected readonly message = computed(() => {
    const count = this.hits().length;
    if (!this.isOpen()) return '';
    if (this.index() === 'loading') return 'Loading the index…';
    if (this.index() === 'failed') {
      return 'The search could not be loaded. Check your connection, then reload the page.';
    }
    if (!count) return `Nothing matches “${this.query().trim()}”. Try fewer words.`;
    return `${count} ${count === 1 ? 'result' : 'results'}`;
  });

  constructor() {
    afterRenderEffect(() => {
      this.options().at(this.active())?.nativeElement.scrollIntoView({ block: 'nearest' });
    });
  }

  protected takeFocus(event: Event): void {
    event.preventDefault();
    this.field().nativeElement.focus();
    this.field().nativeElement.select();
  }

  protected onFocus(): void {
    this.hasFocus.set(true);
    this.loading ??= Promise.all([import('./search-index'), loadSearchEntries()]).then(
      ([{ SearchIndex }, entries]) => this.index.set(new SearchIndex(entries)),
      () => this.index.set('failed'),
    );
  }

  protected move(event: Event, steps: number): void {
    const count = this.hits().length;
    if (!count) return;
    event.preventDefault();
    this.active.update((place) => (place + steps + count) % count);
  }

  protected async openActive(): Promise<void> {
    // A quick typist presses Enter before the index is here.
    await this.loading;
    const hit = this.hits().at(this.active());
    if (!hit) return;
    this.finish();
    await this.router.navigate(['/patterns', hit.slug], { fragment: hit.fragment });
  }

  /** Lets go of the focus, so that the page that opens takes it. */
  protected finish(): void {
    this.query.set('');
    // Typed and entered within one frame, the text would be news to the binding.
    this.field().nativeElement.value = '';
    this.field().nativeElement.blur();
  }
}
