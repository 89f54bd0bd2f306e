import { Component, computed, effect, inject, Service } from '@angular/core';
import { RouterLink } from '@angular/router';
import { countOf, formatCount } from '../../domain/count-of';
import { buildDiary, Diary } from '../../domain/diary/build-diary';
import { isFiltered, queryKeyOf, toParams } from '../../domain/query/movie-query';
import { ViewEnter } from '@kit/animations/view-enter';
import { UrlParams } from '@kit/multi-filter/url-params/url-params';
import { Allowed } from '@kit/policies/allowed';
import { sliced } from '@platform/sliced';
import { Library } from '../../data/library';
import { injectQuery } from '../../view-state/current-query';
import { FilterSummary } from '../../view-state/filter-summary';
import { ExampleNotice } from '../../widgets/example-notice';
import { ViewingLog } from '../../widgets/log/viewing-log';
import { DiaryFilters } from './diary-filters';
import { DiaryRows } from './diary-rows';
import { HeatMap } from './heat-map';

/** Gives the page its full height at once on Back, so that it can return to where the reader was. */
@Service()
class LastDiary {
  value?: { key: string; diary?: Diary };
}

@Component({
  selector: 'app-diary-page',
  imports: [Allowed, DiaryFilters, DiaryRows, ExampleNotice, FilterSummary, HeatMap, RouterLink],
  providers: [UrlParams],
  hostDirectives: [ViewEnter],
  templateUrl: './diary-page.html',
  styles: `
    .page {
      gap: 1.25rem;
    }

    [role='status'] {
      margin-inline-end: 0.25rem;
      font-weight: 600;
    }

    .empty-state {
      padding-block: 3rem;
    }
  `,
})
export class DiaryPage {
  private readonly library = inject(Library);
  private readonly last = inject(LastDiary);

  protected readonly log = inject(ViewingLog);
  protected readonly parsed = injectQuery(inject(UrlParams).value);
  protected readonly query = computed(() => this.parsed().query);
  protected readonly params = computed(() => toParams(this.query()));
  private readonly key = computed(() => queryKeyOf(this.query()));

  protected readonly diary = sliced(
    () => buildDiary(this.library.movies(), this.query()),
    this.last.value?.key === this.key() ? this.last.value.diary : undefined,
  );
  protected readonly status = computed(() => {
    const { count = 0, total = 0 } = this.diary() ?? {};
    const all = countOf(total, 'viewing');
    return isFiltered(this.query()) ? `${formatCount(count)} of ${all}` : all;
  });

  constructor() {
    effect(() => (this.last.value = { key: this.key(), diary: this.diary() }));
  }
}
