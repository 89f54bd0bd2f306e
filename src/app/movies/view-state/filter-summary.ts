import { Component, computed, ElementRef, inject, input, viewChild } from '@angular/core';
import { UrlParams } from '../../kit/multi-filter/url-params/url-params';
import { describeFilters, MovieQuery, toParams, withoutFilters } from '../domain/query/movie-query';

/** The active filters as removable chips, and a notice about parameters that were ignored. */
@Component({
  selector: 'app-filter-summary',
  providers: [
    {
      provide: UrlParams,
      // A page that writes its URL itself shares its writer.
      useFactory: () => inject(UrlParams, { skipSelf: true, optional: true }) ?? new UrlParams(),
    },
  ],
  template: `
    @if (ignored().length) {
      <p class="notice" role="alert">
        Ignored part of the address that makes no sense here: {{ ignored().join(', ') }}
      </p>
    }
    <div #chips class="cluster" role="group" aria-label="Active filters" tabindex="-1">
      <ng-content />
      @for (filter of filters(); track $index) {
        <button
          type="button"
          class="chip"
          [attr.aria-label]="'Remove filter ' + filter.label"
          (click)="show(filter.without)"
        >
          {{ filter.label }}<span class="icon icon-close"></span>
        </button>
      }
      @if (filters().length) {
        <button type="button" class="button quiet small" (click)="clear()">Clear filters</button>
      }
    </div>
  `,
  styles: `
    :host {
      display: block;
      min-width: 0;
    }
    .notice {
      margin-bottom: 0.5rem;
      overflow-wrap: anywhere;
    }
    .cluster {
      outline: none;
    }
    .chip {
      text-align: start;
    }
  `,
})
export class FilterSummary {
  readonly query = input.required<MovieQuery>();
  readonly ignored = input<readonly string[]>([]);

  private readonly url = inject(UrlParams);
  private readonly chips = viewChild.required<ElementRef<HTMLElement>>('chips');

  protected readonly filters = computed(() => describeFilters(this.query()));

  protected clear(): void {
    this.show(withoutFilters(this.query()));
  }

  protected show(query: MovieQuery): void {
    // The pressed button is about to go, and would take the focus with it.
    this.chips().nativeElement.focus({ preventScroll: true });
    this.url.set(toParams(query));
  }
}
