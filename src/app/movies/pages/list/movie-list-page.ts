import { Component, computed, ElementRef, inject, viewChild } from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import { formatCount } from '../../domain/count-of';
import { ViewEnter } from '@kit/animations/view-enter';
import { UrlParams } from '@kit/multi-filter/url-params/url-params';
import { Allowed } from '@kit/policies/allowed';
import { RANDOM } from '@platform/random';
import { FilterSummary } from '../../view-state/filter-summary';
import { Library } from '../../data/library';
import { BulkBar } from './bulk/bulk-bar';
import { Selection } from './bulk/selection';
import { FacetPanel } from './facets/facet-panel';
import { FilterSheet } from './facets/filter-sheet';
import { keepFirstScreen, openBehindFirstScreen } from './first-screen';
import { MovieView } from './movie-view';
import { prepareWhenIdle } from './prepare-when-idle';
import { MovieTable } from './table/movie-table';
import { SampleBanner } from './sample-banner';
import { ListToolbar } from './toolbar/list-toolbar';
import { MovieWall } from './wall/movie-wall';

const TAKES_TEXT = 'input:not([type=checkbox]), textarea, select, dialog *, [role=dialog] *';

@Component({
  selector: 'app-movie-list-page',
  imports: [
    Allowed,
    BulkBar,
    FacetPanel,
    FilterSheet,
    FilterSummary,
    ListToolbar,
    MovieTable,
    MovieWall,
    RouterLink,
    SampleBanner,
  ],
  providers: [UrlParams, MovieView, Selection],
  hostDirectives: [ViewEnter],
  templateUrl: './movie-list-page.html',
  styleUrl: './movie-list-page.css',
  host: { '(document:keydown)': 'onShortcut($event)' },
})
export class MovieListPage {
  private readonly router = inject(Router);
  private readonly random = inject(RANDOM);
  private readonly search = viewChild<ElementRef<HTMLInputElement>>('search');
  private readonly table = viewChild(MovieTable);
  // Naming the wall's class here would keep it from being deferred.
  private readonly wall = viewChild<{ focusTile(): void }>('wall');

  protected readonly library = inject(Library);
  protected readonly view = inject(MovieView);
  protected readonly selection = inject(Selection);
  protected readonly total = this.view.total;
  protected readonly status = computed(() => {
    const count = this.view.isWaiting() ? '…' : formatCount(this.view.matches().count);
    return `${count} of ${formatCount(this.total())} movies`;
  });

  constructor() {
    openBehindFirstScreen();
    keepFirstScreen();
    prepareWhenIdle();
  }

  protected pickOne(): void {
    const movie = this.view.matches().at(Math.floor(this.random() * this.view.reach()));
    if (movie) void this.router.navigate(['/movies', movie.id]);
  }

  protected enterRows(event?: Event): void {
    event?.preventDefault();
    this.table()?.focusRow();
    this.wall()?.focusTile();
  }

  protected onShortcut(event: KeyboardEvent): void {
    const { key, target } = event;
    if (event.ctrlKey || event.metaKey || event.altKey || !(target instanceof Element)) return;
    if (key === '/' && !target.matches(TAKES_TEXT)) {
      event.preventDefault();
      this.search()?.nativeElement.focus();
      this.search()?.nativeElement.select();
    } else if (key === 'ArrowDown' && target.matches('body, main, h1')) {
      this.enterRows(event);
    }
  }
}
