import { Component, computed, inject, input } from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import { countOf, formatCount } from '../../domain/count-of';
import { MovieQuery, toParams } from '../../domain/query/movie-query';
import { narrowQuery } from '../../domain/statistics/narrow-query';
import { BarChart } from './bar-chart';
import { ChartContent } from './charts';

const REM_PER_SIDEWAYS_BAR = 1.75;

/** A chart and the same figures as a table. Each bar, and each row, leads to its movies. */
@Component({
  selector: 'app-chart-figure',
  imports: [BarChart, RouterLink],
  host: { role: 'figure', '[attr.aria-label]': 'chart().title' },
  templateUrl: './chart-figure.html',
  styleUrl: './chart-figure.css',
})
export class ChartFigure {
  readonly chart = input.required<ChartContent>();
  readonly query = input.required<MovieQuery>();

  private readonly router = inject(Router);

  protected readonly formatCount = formatCount;
  protected readonly rows = computed(() => {
    const { bars, dimension, unit, labelOf, tickOf = labelOf } = this.chart();
    return bars.map(({ value, count }) => ({
      label: labelOf(value),
      tick: tickOf(value),
      count,
      amount: countOf(count, unit),
      params: toParams(narrowQuery(this.query(), dimension, value)),
    }));
  });
  protected readonly description = computed(() => {
    const tallest = this.rows().reduce((best, row) => (row.count > best.count ? row : best));
    return `Bar chart. The largest bar is ${tallest.label}, with ${tallest.amount}. A table follows.`;
  });
  protected readonly height = computed(() =>
    this.chart().direction === 'sideways' ? this.rows().length * REM_PER_SIDEWAYS_BAR : 14,
  );

  protected open(index: number): Promise<boolean> {
    return this.router.navigate(['/movies'], { queryParams: this.rows()[index].params });
  }
}
