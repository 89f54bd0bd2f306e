import { Component, computed, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { countOf, formatCount } from '../domain/count-of';
import { isFiltered, ParsedQuery, toParams } from '../domain/query/movie-query';
import { FilterSummary } from './filter-summary';
import { Library } from '../data/library';

/** Says which movies a page is about, and leads to the table, where they are chosen. */
@Component({
  selector: 'app-query-scope',
  imports: [FilterSummary, RouterLink],
  template: `
    @let query = parsed().query;
    <app-filter-summary [query]="query" [ignored]="parsed().ignored">
      <span role="status">
        {{ status() }}
      </span>
      <a routerLink="/movies" [queryParams]="toParams(query)">
        {{ isFiltered(query) ? 'Change the filter' : 'Choose a filter' }}
      </a>
    </app-filter-summary>
  `,
  styles: `
    span {
      font-weight: 600;
    }

    a {
      margin-inline: 0.25rem 0.5rem;
    }
  `,
})
export class QueryScope {
  readonly parsed = input.required<ParsedQuery>();
  /** Null while it is not known. */
  readonly count = input.required<number | null>();

  private readonly library = inject(Library);
  protected readonly status = computed(() => {
    const [count, all] = [this.count(), countOf(this.library.movies().length, 'movie')];
    return `${count === null ? '…' : formatCount(count)} of ${all}`;
  });
  protected readonly isFiltered = isFiltered;
  protected readonly toParams = toParams;
}
