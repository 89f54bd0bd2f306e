import { Component, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { countOf } from '../domain/count-of';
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
        {{ count().toLocaleString('en') }} of {{ countOf(library.movies().length, 'movie') }}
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
  readonly count = input.required<number>();

  protected readonly library = inject(Library);
  protected readonly countOf = countOf;
  protected readonly isFiltered = isFiltered;
  protected readonly toParams = toParams;
}
