import { Component, computed, inject, signal } from '@angular/core';
import { Router } from '@angular/router';
import { linkToList } from '../../domain/lists/list-link';
import { ListSummary, summariseFilter, summariseLists } from '../../domain/lists/list-summaries';
import { Movie } from '../../domain/movie';
import { describeFilters, parseQuery, toParams } from '../../domain/query/movie-query';
import { Steps } from '@platform/steps';
import { ViewEnter } from '@kit/animations/view-enter';
import { fold } from '@kit/multi-filter/text/fold';
import { Allowed } from '@kit/policies/allowed';
import { sliced } from '@platform/sliced';
import { Library } from '../../data/library';
import { Lists } from '../../data/lists';
import { SavedFilter, SavedFilters } from '../../view-state/saved-filters';
import { ExampleNotice } from '../../widgets/example-notice';
import { Card, ListCard } from './list-card';
import { ListSheet } from './list-sheet';

/** Each card draws five posters, so hundreds of lists come a page at a time. */
const PAGE = 24;

function* cardsOf(filters: readonly SavedFilter[], movies: readonly Movie[]): Steps<Card[]> {
  const cards: Card[] = [];
  for (const { name, params } of filters) {
    const { query } = parseQuery(params);
    const labels = describeFilters(query).map(({ label }) => label);
    const description = labels.join(' · ') || 'All movies';
    const summary = yield* summariseFilter(movies, query);
    cards.push({ name, description, summary, link: ['/movies'], params: toParams(query) });
  }
  return cards;
}

@Component({
  selector: 'app-lists-page',
  imports: [Allowed, ExampleNotice, ListCard, ListSheet],
  hostDirectives: [ViewEnter],
  templateUrl: './lists-page.html',
  styles: `
    .page,
    section {
      gap: 1.25rem;
    }

    h1 {
      flex: 1;
    }

    section {
      margin-top: 1.5rem;
    }

    .cards {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(min(17rem, 100%), 1fr));
      gap: 1.25rem;
    }

    .empty-state {
      padding-block: 3rem;
    }
  `,
})
export class ListsPage {
  private readonly library = inject(Library);
  private readonly lists = inject(Lists);
  private readonly saved = inject(SavedFilters);
  private readonly router = inject(Router);
  private readonly summaries = sliced(() => summariseLists(this.library.movies()));

  protected readonly pageSize = PAGE;
  protected readonly limit = signal(PAGE);
  protected readonly typed = signal('');
  protected readonly isCreating = signal(false);
  protected readonly filters = sliced(() => cardsOf(this.saved.all(), this.library.movies()));

  /** Undefined while a large library is being read. */
  protected readonly names = computed(() => {
    const summaries = this.summaries();
    const names = summaries && new Set([...summaries.keys(), ...this.lists.recorded()]);
    // A damaged file can bring a name that no address could hold.
    const usable = names && [...names].filter((name) => name && name.isWellFormed());
    return usable?.sort(new Intl.Collator('en', { numeric: true }).compare);
  });
  protected readonly found = computed(() => {
    const part = fold(this.typed().trim());
    return this.names()?.filter((name) => fold(name).includes(part)) ?? [];
  });
  protected readonly cards = computed(() =>
    this.found()
      .slice(0, this.limit())
      .map((name): Card => ({
        name,
        description: this.lists.descriptionOf(name),
        summary: this.summaries()?.get(name) ?? new ListSummary(),
        link: linkToList(name),
      })),
  );

  protected open(name: string): void {
    void this.router.navigate(linkToList(name));
  }
}
