import { computed, inject, Injectable } from '@angular/core';
import { ActivatedRoute, Router } from '@angular/router';
import { Preferences } from '@platform/preferences';
import { rankingListOf } from '../../domain/query/movie-index';
import { Sort } from '../../domain/query/sorts';
import {
  EVERYTHING,
  Layout,
  MovieQuery,
  toParams,
  withoutFilters,
} from '../../domain/query/movie-query';
import { UrlParams } from '@kit/multi-filter/url-params/url-params';
import { injectQuery } from '../../view-state/current-query';
import { MovieFinder } from '../../view-state/movie-finder';

/** What the list page shows. Everything follows from the URL, and changes by changing the URL. */
@Injectable()
export class MovieView {
  private readonly url = inject(UrlParams);
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);
  private readonly lastLayout = inject(Preferences).get<Layout>('layout', 'table');
  private readonly finder = inject(MovieFinder);
  private readonly parsed = injectQuery(this.url.value);

  /** Without the layout, which has no say in what matches or in what a saved filter holds. */
  readonly query = computed((): MovieQuery => ({ ...this.parsed().query, view: null }));
  readonly layout = computed(() => this.parsed().query.view ?? this.lastLayout());
  /** The query as the address is to hold it, so that a copied link opens what is seen. */
  readonly linked = computed((): MovieQuery => ({
    ...this.query(),
    view: this.layout() === this.lastLayout() && this.layout() === 'table' ? null : this.layout(),
  }));
  readonly ignored = computed(() => this.parsed().ignored);
  readonly matches = computed(() => this.finder.find(this.query()));
  readonly everything = computed(() => this.finder.find(EVERYTHING));
  readonly rankingList = computed(() => rankingListOf(this.query()));
  /** Null while a list's own order applies. */
  readonly sort = computed(
    (): Sort | null =>
      this.query().sort ?? (this.rankingList() ? null : { field: 'title', descending: false }),
  );

  /** Equal for equal queries. */
  readonly key = computed(() => JSON.stringify(toParams(this.query())));

  /** `typingIn` names the field for a keystroke, so that a run of them is one step of Back. */
  change(changes: Partial<MovieQuery>, typingIn?: string): void {
    this.url.set(toParams({ ...this.query(), ...changes, view: this.linked().view }), typingIn);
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
