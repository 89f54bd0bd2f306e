import { ApplicationRef, computed, inject, Injectable, linkedSignal } from '@angular/core';
import { ActivatedRoute, Router } from '@angular/router';
import { Preferences } from '@platform/preferences';
import { FirstScreen } from '../../data/first-screens';
import { Library } from '../../data/library';
import { MovieMatches, rankingListOf } from '../../domain/query/movie-index';
import { Sort } from '../../domain/query/sorts';
import {
  EVERYTHING,
  Layout,
  MovieQuery,
  queryKeyOf,
  toParams,
  withoutFilters,
} from '../../domain/query/movie-query';
import { UrlParams } from '@kit/multi-filter/url-params/url-params';
import { injectQuery } from '../../view-state/current-query';
import { MovieFinder } from '../../view-state/movie-finder';

type Rows = Omit<MovieMatches, 'facet'>;

interface Settled {
  readonly query: MovieQuery;
  readonly linked: MovieQuery;
  readonly key: string;
  readonly count: number;
  readonly facet: MovieMatches['facet'];
}

/** What the list page shows. Everything follows from the URL, and changes by changing the URL. */
@Injectable()
export class MovieView {
  private readonly url = inject(UrlParams);
  private readonly application = inject(ApplicationRef);
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);
  private readonly lastLayout = inject(Preferences).get<Layout>('layout', 'table');
  private readonly finder = inject(MovieFinder);
  private readonly library = inject(Library);
  private readonly parsed = injectQuery(this.url.value);
  private readonly found = computed(() => this.finder.find(this.query()));
  private readonly firstScreen = this.route.snapshot.data['firstScreen'] as FirstScreen | null;
  private readonly standIn = computed(() => (this.library.isOpen() ? null : this.firstScreen));

  /** Without the layout, which has no say in what matches or in what a saved filter holds. */
  readonly query = computed((): MovieQuery => ({ ...this.parsed().query, view: null }));
  readonly layout = computed(() => this.parsed().query.view ?? this.lastLayout());
  /** The query as the address is to hold it, so that a copied link opens what is seen. */
  readonly linked = computed((): MovieQuery => ({
    ...this.query(),
    view: this.layout() === this.lastLayout() && this.layout() === 'table' ? null : this.layout(),
  }));
  readonly ignored = computed(() => this.parsed().ignored);
  readonly matches = computed((): Rows => {
    const screen = this.standIn();
    if (!screen || this.isWaiting()) return this.found();
    const { count, movies } = screen;
    return { count, at: (index) => movies[index], toArray: () => [...movies] };
  });
  /** How many of the matches can be shown. That is all of them, once the library is open. */
  readonly reach = computed(() =>
    Math.min(this.standIn()?.movies.length ?? Infinity, this.matches().count),
  );
  readonly total = computed(() => this.standIn()?.total ?? this.library.movies().length);
  readonly everything = computed(() => this.finder.find(EVERYTHING));
  readonly rankingList = computed(() => rankingListOf(this.query()));
  /** Null while a list's own order applies. */
  readonly sort = computed(
    (): Sort | null =>
      this.query().sort ?? (this.rankingList() ? null : { field: 'title', descending: false }),
  );

  /** Equal for equal queries. */
  readonly key = computed(() => queryKeyOf(this.query()));

  private readonly firstKey = this.key();
  /** The query was changed while a stored first screen was shown, which no longer answers it. */
  readonly isWaiting = computed(() => !!this.standIn() && this.key() !== this.firstKey);

  /** The same, a frame late. Counts, chips and links read this, so that the rows are painted first. */
  readonly settled = linkedSignal<Settled | null, Settled>({
    source: () => (this.url.isSettled() ? this.current() : null),
    computation: (current, previous) => current ?? previous?.value ?? this.current(),
  }).asReadonly();

  private readonly current = computed((): Settled => ({
    query: this.query(),
    linked: this.linked(),
    key: this.key(),
    count: this.matches().count,
    facet: this.found().facet.bind(this.found()),
  }));

  /** `typingIn` names the field for a keystroke, so that a run of them is one step of Back. */
  change(changes: Partial<MovieQuery>, typingIn?: string): void {
    this.url.set(toParams({ ...this.query(), ...changes, view: this.linked().view }), typingIn);
    // Left to the scheduler, the render would start only when the frame is due, and so miss it.
    this.application.tick();
  }

  /** Shows the same movies in another layout, and remembers it. */
  async switchTo(layout: Layout): Promise<void> {
    if (layout === this.layout()) return this.lastLayout.set(layout);
    // The entry that Back leads to must name its layout, since the remembered one is changing.
    await this.router.navigate([], {
      relativeTo: this.route,
      queryParams: toParams({ ...this.query(), view: this.layout() }),
      replaceUrl: true,
      scroll: 'manual',
    });
    this.lastLayout.set(layout);
    this.url.set(toParams({ ...this.query(), view: layout === 'table' ? null : layout }));
  }

  clearFilters(): void {
    this.change(withoutFilters(this.query()));
  }
}
