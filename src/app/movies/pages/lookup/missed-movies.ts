import { Component, computed, inject, signal } from '@angular/core';
import { RouterLink } from '@angular/router';
import { LookupRun } from '../../data/lookup/lookup-run';
import { countOf } from '../../domain/count-of';
import { LookupStanding } from './lookup-standing';

const PAGE = 24;

/** The movies for which the source had nothing. */
@Component({
  selector: 'app-missed-movies',
  imports: [RouterLink],
  template: `
    @if (missed().length) {
      <section class="stack" aria-labelledby="missed">
        <h2 id="missed">Not found</h2>
        <p class="muted">
          Nothing was found for {{ countOf(missed().length, 'movie') }}. Open one and use “Find
          details” to try another title or its IMDb id.
        </p>
        <ul class="plain-list">
          @for (each of missed().slice(0, limit()); track each.movie.id) {
            <li>
              <a [routerLink]="['/movies', each.movie.id]">{{ each.movie.title }}</a>
              &ngsp;
              <span class="muted">{{ each.movie.released }}</span>
            </li>
          }
        </ul>
        <div class="cluster">
          @if (missed().length > limit()) {
            <button type="button" class="button" (click)="showMore()">Show more</button>
          }
          @if (unsearched(); as count) {
            <button type="button" class="button" (click)="run.searchForTheRest()">
              Search for {{ countOf(count, 'title') }} one by one
            </button>
            <p class="hint">This is slower, and forgives accents and spelling.</p>
          }
        </div>
      </section>
    }
  `,
  styles: `
    :host {
      display: contents;
    }

    ul {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(min(16rem, 100%), 1fr));
      gap: 0.4rem 1.5rem;
      overflow-wrap: anywhere;
    }

    .cluster:empty {
      display: none;
    }
  `,
})
export class MissedMovies {
  protected readonly countOf = countOf;
  protected readonly run = inject(LookupRun);
  protected readonly missed = inject(LookupStanding).missed;
  protected readonly limit = signal(PAGE);

  protected readonly unsearched = computed(() => {
    const last = this.run.last();
    if (this.run.phase() !== 'done' || last?.source !== 'wikidata') return 0;
    return this.missed().filter(({ outcome }) => outcome.runId === last.id && !outcome.wasSearched)
      .length;
  });

  protected showMore(): void {
    this.limit.update((limit) => limit + 4 * PAGE);
  }
}
