import { Component, computed, input } from '@angular/core';
import { Movie } from '../../domain/movie';
import { MovieQuery } from '../../domain/query/movie-query';
import { RatingStatistics } from '../../domain/statistics/statistics';
import { ChartFigure } from './chart-figure';
import { ratingChart, RatingSource } from './charts';
import { FigureList } from './figure-list';
import { ratingFigures } from './figures';
import { TopMovies } from './top-movies';

const SOURCES = {
  rating: { title: 'Your ratings', about: '', top: 'Your highest rated', best: Movie.RATING.max },
  publicRating: {
    title: 'Public ratings',
    about: 'Averages from sites such as IMDb, not your own',
    top: 'Highest public ratings',
    best: Movie.PUBLIC_RATING.max,
  },
};

@Component({
  selector: 'app-rating-section',
  imports: [ChartFigure, FigureList, TopMovies],
  template: `
    <section class="stack" [attr.aria-label]="words().title">
      <header class="cluster">
        <h2>{{ words().title }}</h2>
        <p class="muted">{{ words().about }}</p>
      </header>
      <app-figure-list class="card" [figures]="figures()" />
      <div class="columns">
        <app-chart-figure class="card" [chart]="chart()" [query]="query()" />
        <app-top-movies
          class="card stack"
          [heading]="words().top"
          [movies]="stats().highestRated"
        />
      </div>
    </section>
  `,
  styleUrl: './section.css',
})
export class RatingSection {
  readonly source = input.required<RatingSource>();
  readonly stats = input.required<RatingStatistics>();
  readonly query = input.required<MovieQuery>();

  protected readonly words = computed(() => SOURCES[this.source()]);
  protected readonly figures = computed(() =>
    ratingFigures(this.stats().summary, this.words().best),
  );
  protected readonly chart = computed(() => ratingChart(this.source(), this.stats().histogram));
}
