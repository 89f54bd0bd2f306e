import { Component, computed, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { isFiltered } from '../../domain/query/movie-query';
import { StatisticsCalculator } from '../../domain/statistics/statistics-calculator';
import { ViewEnter } from '@kit/animations/view-enter';
import { Calculator } from '@kit/small-classes/calculator';
import { PlainCalculator } from '@kit/small-classes/plain-calculator';
import { injectQuery } from '../../view-state/current-query';
import { Library } from '../../data/library';
import { MovieFinder } from '../../view-state/movie-finder';
import { QueryScope } from '../../view-state/query-scope';
import { ExampleNotice } from '../../widgets/example-notice';
import { LookupOffer } from '../../widgets/lookup/lookup-offer';
import { ChartFigure } from './chart-figure';
import { collectionCharts } from './charts';
import { FigureList } from './figure-list';
import { totalsOf } from './figures';
import { RatingSection } from './rating-section';
import { YearSection } from './year-section';

@Component({
  selector: 'app-stats-page',
  imports: [
    ChartFigure,
    ExampleNotice,
    FigureList,
    LookupOffer,
    QueryScope,
    RatingSection,
    RouterLink,
    YearSection,
  ],
  providers: [
    { provide: Calculator, useClass: PlainCalculator },
    {
      provide: StatisticsCalculator,
      useFactory: () => new StatisticsCalculator(inject(Calculator)),
    },
  ],
  hostDirectives: [ViewEnter],
  templateUrl: './stats-page.html',
  styles: `
    .page {
      --column: 24rem;
    }

    section {
      gap: 1.25rem;
    }
  `,
})
export default class StatsPage {
  private readonly calculator = inject(StatisticsCalculator);
  private readonly finder = inject(MovieFinder);

  protected readonly library = inject(Library);
  protected readonly parsed = injectQuery();
  protected readonly query = computed(() => this.parsed().query);
  // The whole library needs no index and no sorting.
  protected readonly movies = computed(() =>
    isFiltered(this.query()) ? this.finder.find(this.query()).toArray() : this.library.movies(),
  );
  protected readonly stats = computed(() => this.calculator.calculate(this.movies(), this.query()));
  protected readonly totals = computed(() => totalsOf(this.stats()));
  protected readonly charts = computed(() => collectionCharts(this.stats()));
}
