import { Component, computed, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { StatisticsCalculator } from '../../domain/statistics/statistics-calculator';
import { ViewEnter } from '@kit/animations/view-enter';
import { Calculator } from '@kit/small-classes/calculator';
import { PlainCalculator } from '@kit/small-classes/plain-calculator';
import { JobProgress } from '@ui/job-progress';
import { injectQuery } from '../../view-state/current-query';
import { Library } from '../../data/library';
import { QueryScope } from '../../view-state/query-scope';
import { ExampleNotice } from '../../widgets/example-notice';
import { LookupOffer } from '../../widgets/lookup/lookup-offer';
import { ChartFigure } from './chart-figure';
import { collectionCharts } from './charts';
import { Counting } from './counting';
import { FigureList } from './figure-list';
import { totalsOf } from './figures';
import { showInTurn } from './in-turn';
import { RatingSection } from './rating-section';
import { YearSection } from './year-section';

@Component({
  selector: 'app-stats-page',
  imports: [
    ChartFigure,
    ExampleNotice,
    FigureList,
    LookupOffer,
    JobProgress,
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
  protected readonly library = inject(Library);
  protected readonly parsed = injectQuery();
  protected readonly counting = new Counting(computed(() => this.parsed().query));
  protected readonly stats = computed(() => this.counting.result()?.stats);
  protected readonly parts = showInTurn(4, () => !!this.stats());
  protected readonly hasNothingOwn = computed(() => {
    const stats = this.stats();
    return !!stats && !stats.rating.summary.figures && !stats.years.bars.length;
  });
  protected readonly totals = computed(() => {
    const stats = this.stats();
    return stats ? totalsOf(stats) : [];
  });
  protected readonly charts = computed(() => {
    const stats = this.stats();
    return stats ? collectionCharts(stats) : [];
  });
}
