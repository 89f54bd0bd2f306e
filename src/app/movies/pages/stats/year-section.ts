import { Component, computed, inject, input } from '@angular/core';
import { MovieQuery } from '../../domain/query/movie-query';
import { Years } from '../../domain/statistics/diary';
import { StatisticsCalculator } from '../../domain/statistics/statistics-calculator';
import { ChartFigure } from './chart-figure';
import { monthsChart, yearsChart } from './charts';
import { FigureList } from './figure-list';
import { yearFigures } from './figures';
import { ReviewedYear } from './reviewed-year';
import { TopMovies } from './top-movies';

@Component({
  selector: 'app-year-section',
  imports: [ChartFigure, FigureList, TopMovies],
  templateUrl: './year-section.html',
  styleUrl: './section.css',
})
export class YearSection {
  /** At least one year has a viewing. */
  readonly years = input.required<Years>();
  readonly query = input.required<MovieQuery>();

  private readonly calculator = inject(StatisticsCalculator);

  protected readonly reviewed = inject(ReviewedYear);
  protected readonly choices = computed(() =>
    this.years()
      .bars.filter(({ count }) => count > 0)
      .map(({ value }) => value)
      .reverse(),
  );
  protected readonly year = computed(
    () => this.choices().find((year) => year === this.reviewed.choice()) ?? this.choices()[0],
  );
  protected readonly review = computed(() =>
    this.calculator.review(this.year(), this.years().movies.get(this.year()) ?? [], this.query()),
  );
  protected readonly figures = computed(() => yearFigures(this.review()));
  protected readonly perMonth = computed(() => monthsChart(this.review(), this.years().unknown));
  protected readonly perYear = computed(() => yearsChart(this.years()));
}
