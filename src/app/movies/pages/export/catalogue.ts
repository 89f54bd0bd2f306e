import { Component, computed, inject, input } from '@angular/core';
import { formatDate } from '../../domain/calendar-date';
import { countOf, formatCount } from '../../domain/count-of';
import { Movie } from '../../domain/movie';
import { Clock } from '@platform/clock';

/** About 150 pages. A browser's print preview stalls on much more. */
export const MAX_PRINTED_MOVIES = 5000;

/** Movies in markup made for paper: one real table, so the browser repeats its headings. */
@Component({
  selector: 'app-catalogue',
  templateUrl: './catalogue.html',
  styleUrl: './catalogue.css',
})
export class Catalogue {
  readonly movies = input.required<readonly Movie[]>();
  readonly filters = input.required<readonly string[]>();
  /** Fewer than are printed, for a preview. */
  readonly shown = input(MAX_PRINTED_MOVIES);

  private readonly today = formatDate(inject(Clock).today());
  private readonly printed = computed(() => this.movies().slice(0, MAX_PRINTED_MOVIES));

  protected readonly rows = computed(() => this.printed().slice(0, this.shown()));
  protected readonly subtitle = computed(() => {
    const { length } = this.printed();
    const all = countOf(this.movies().length, 'movie');
    const count =
      length < this.movies().length ? `The first ${formatCount(length)} of ${all}` : all;
    return [count, ...this.filters(), this.today].join(' · ');
  });
  // An empty column would only take room from the titles.
  protected readonly has = computed(() => ({
    rating: this.printed().some(({ rating }) => rating !== null),
    publicRating: this.printed().some(({ publicRating }) => publicRating !== null),
    watched: this.printed().some(({ watched }) => watched),
  }));
}
