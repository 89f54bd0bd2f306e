import { Component, computed, inject, input, linkedSignal, signal } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Authorizer } from '@kit/policies/authorizer';
import { formatCount } from '@movies/domain/count-of';
import { FILTERS } from '@movies/domain/query/filters';
import { toggled } from '@movies/domain/query/movie-query';
import { MovieView } from '../movie-view';
import { Facet, firstOptions, LOOKED_UP } from './facet-options';

const MORE = 50;

/** One facet's values as checkboxes, each with the number of movies that it would give. */
@Component({
  selector: 'app-facet-list',
  imports: [RouterLink],
  templateUrl: './facet-list.html',
  styleUrl: './facet-list.css',
})
export class FacetList {
  readonly facet = input.required<Facet>();

  private readonly authorizer = inject(Authorizer);
  private readonly view = inject(MovieView);
  private readonly counts = computed(() => this.view.settled().facet(this.facet().name));
  private readonly listedFrom = computed(() =>
    this.facet().steady ? this.view.everything().facet(this.facet().name) : this.counts(),
  );
  // One more than is shown, to know whether there are more.
  private readonly found = computed(() =>
    firstOptions(this.facet(), this.listedFrom(), this.limit() + 1, this.text()),
  );
  /** Stays in the list after it is unticked, until the next query, so that it keeps the focus. */
  private readonly lastToggled = signal<{ value: string; key: string } | null>(null);

  protected readonly formatCount = formatCount;
  protected readonly text = signal('');
  protected readonly limit = linkedSignal(() => this.facet().limit);
  protected readonly hasMore = computed(() => this.found().length > this.limit());
  protected readonly isExpanded = computed(() => this.limit() > this.facet().limit);
  protected readonly offersLookup = computed(() => {
    const { name } = this.facet();
    if (!LOOKED_UP.includes(name) || !this.authorizer.allows('edit')) return false;
    return !this.view.everything().facet(name).top(1).length;
  });
  protected readonly options = computed(() => {
    const { name } = this.facet();
    const { query, key } = this.view.settled();
    const chosen = query[name];
    const listed = this.found()
      .slice(0, this.limit())
      .map(({ value }) => String(value));
    const last = this.lastToggled();
    const lingering = last?.key === key ? [last.value] : [];
    return [...new Set([...listed, ...[...chosen, ...lingering].sort()])].map((value) => ({
      value,
      label: FILTERS[name].show(value),
      count: this.counts().of(value),
      isChosen: chosen.includes(value),
    }));
  });

  protected toggle(value: string): void {
    this.view.change(toggled(this.view.query(), this.facet().name, value));
    this.lastToggled.set({ value, key: this.view.key() });
  }

  protected showMoreOrFewer(): void {
    this.limit.set(this.hasMore() ? this.limit() + MORE : this.facet().limit);
  }
}
