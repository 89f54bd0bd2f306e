import { Component, computed, inject } from '@angular/core';
import { ColumnIndex } from '@kit/multi-filter/column-index/column-index';
import { distinctOptions } from '@kit/multi-filter/column-index/distinct-options';
import { UrlParams } from '@kit/multi-filter/url-params/url-params';
import { StateView } from '../../widgets/state-view';

const MOVIES = [
  { title: 'Amélie', genre: 'Comedy', year: 2001 },
  { title: 'Birdman', genre: 'Black Comedy', year: 2014 },
  { title: 'Fargo', genre: 'Black Comedy', year: 1996 },
  { title: 'Interstellar', genre: 'Science Fiction', year: 2014 },
  { title: 'Paddington', genre: 'Comedy', year: 2014 },
  { title: 'Secrets & Lies', genre: 'Drama', year: 1996 },
  { title: 'Whiplash', genre: 'Drama', year: 2014 },
];

type Row = (typeof MOVIES)[number];
type Name = 'genre' | 'year';

const FACETS = { genre: (row: Row) => row.genre, year: (row: Row) => row.year };
const titleOf = (row: Row): string => row.title;

@Component({
  selector: 'app-multi-filter-demo',
  imports: [StateView],
  providers: [UrlParams],
  templateUrl: './multi-filter-demo.html',
  host: { class: 'stack' },
})
export class MultiFilterDemo {
  private readonly index = new ColumnIndex(
    { facets: FACETS, searchText: titleOf, order: { textOf: titleOf } },
    MOVIES,
  );

  protected readonly url = inject(UrlParams);
  protected readonly selects = [
    { name: 'genre', label: 'Genre', options: distinctOptions(MOVIES, FACETS.genre) },
    { name: 'year', label: 'Year', options: distinctOptions(MOVIES, FACETS.year) },
  ] as const;

  protected readonly filters = computed(() => {
    const { genre = [], year = [] } = this.url.value() as Partial<Record<Name, string | string[]>>;
    return { genre: [genre].flat(), year: [year].flat() };
  });
  protected readonly matches = computed(() => this.index.query({ filters: this.filters() }));

  protected choose(name: Name, value: string): void {
    this.url.set({ ...this.url.value(), [name]: value || undefined });
  }
}
