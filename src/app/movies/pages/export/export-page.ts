import { Component, computed, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { describeFilters } from '../../domain/query/movie-query';
import { ViewEnter } from '@kit/animations/view-enter';
import { injectQuery } from '../../view-state/current-query';
import { Library } from '../../data/library';
import { MovieFinder } from '../../view-state/movie-finder';
import { QueryScope } from '../../view-state/query-scope';
import { BackupCard } from './backup-card';
import { Catalogue } from './catalogue';
import { LetterboxdCard } from './letterboxd-card';
import { PrintCard } from './print-card';
import { Printer } from './printer';
import { SpreadsheetCard } from './spreadsheet-card';

@Component({
  selector: 'app-export-page',
  imports: [
    BackupCard,
    Catalogue,
    LetterboxdCard,
    PrintCard,
    QueryScope,
    RouterLink,
    SpreadsheetCard,
  ],
  providers: [Printer],
  hostDirectives: [ViewEnter],
  templateUrl: './export-page.html',
  styleUrl: './export-page.css',
})
export default class ExportPage {
  private readonly finder = inject(MovieFinder);

  protected readonly library = inject(Library);
  protected readonly printer = inject(Printer);
  protected readonly parsed = injectQuery();
  protected readonly movies = computed(() => this.finder.find(this.parsed().query).toArray());
  protected readonly filters = computed(() =>
    describeFilters(this.parsed().query).map(({ label }) => label),
  );
}
