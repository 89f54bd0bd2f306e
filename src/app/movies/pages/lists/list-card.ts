import { Component, computed, input } from '@angular/core';
import { Params, RouterLink } from '@angular/router';
import { countOf, formatCount } from '../../domain/count-of';
import { ListSummary } from '../../domain/lists/list-summaries';
import { reviewAsLine } from '../../domain/review-markup';
import { MovieThumb } from '../../widgets/movie-thumb';

export interface Card {
  readonly name: string;
  readonly description: string;
  readonly summary: ListSummary;
  readonly link: unknown[];
  readonly params?: Params;
}

export function describeProgress(count: number, watched: number): string {
  const movies = countOf(count, 'movie');
  return watched ? `${movies} · ${formatCount(watched)} watched` : movies;
}

/** A list or a saved filter, behind a fan of its first posters. */
@Component({
  selector: 'li[appListCard]',
  imports: [MovieThumb, RouterLink],
  template: `
    @let summary = card().summary;
    <div class="covers">
      @for (place of [0, 1, 2, 3, 4]; track place) {
        <div [style.z-index]="5 - place">
          @if (summary.covers[place]; as movie) {
            <app-movie-thumb [movie]="movie" />
          }
        </div>
      }
    </div>
    <p class="name">
      <a [routerLink]="card().link" [queryParams]="card().params">{{ card().name }}</a>
    </p>
    <p class="hint">{{ describeProgress(summary.count, summary.watched) }}</p>
    <p class="description">{{ description() }}</p>
  `,
  styleUrl: './list-card.css',
  host: { class: 'card' },
})
export class ListCard {
  readonly card = input.required<Card>({ alias: 'appListCard' });

  protected readonly describeProgress = describeProgress;
  protected readonly description = computed(() => reviewAsLine(this.card().description));
}
