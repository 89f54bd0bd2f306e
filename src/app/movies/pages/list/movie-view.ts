import { computed, inject, Injectable } from '@angular/core';
import { EVERYTHING, MovieQuery, toParams, withoutFilters } from '../../domain/query/movie-query';
import { UrlParams } from '@kit/multi-filter/url-params/url-params';
import { injectQuery } from '../../view-state/current-query';
import { MovieFinder } from '../../view-state/movie-finder';

/** What the list page shows. Everything follows from the URL, and changes by changing the URL. */
@Injectable()
export class MovieView {
  private readonly url = inject(UrlParams);
  private readonly finder = inject(MovieFinder);
  private readonly parsed = injectQuery(this.url.value);

  readonly query = computed(() => this.parsed().query);
  readonly ignored = computed(() => this.parsed().ignored);
  readonly matches = computed(() => this.finder.find(this.query()));
  readonly everything = computed(() => this.finder.find(EVERYTHING));

  /** Equal for equal queries. */
  readonly key = computed(() => JSON.stringify(toParams(this.query())));

  /** `typingIn` names the field for a keystroke, so that a run of them is one step of Back. */
  change(changes: Partial<MovieQuery>, typingIn?: string): void {
    this.url.set(toParams({ ...this.query(), ...changes }), typingIn);
  }

  clearFilters(): void {
    this.change(withoutFilters(this.query()));
  }
}
