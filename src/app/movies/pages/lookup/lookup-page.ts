import { Component, effect, inject, untracked } from '@angular/core';
import { RouterLink } from '@angular/router';
import { ViewEnter } from '@kit/animations/view-enter';
import { Library } from '../../data/library';
import { LookupRun } from '../../data/lookup/lookup-run';
import { Outcomes } from '../../data/lookup/outcomes';
import { LookupStanding } from './lookup-standing';
import { KeptDetails } from './kept-details';
import { MissedMovies } from './missed-movies';
import { ReviewQueue } from './review-queue';
import { RunPanel } from './run-panel';

@Component({
  selector: 'app-lookup-page',
  imports: [KeptDetails, MissedMovies, ReviewQueue, RouterLink, RunPanel],
  providers: [LookupStanding],
  template: `
    <div class="page">
      <header class="stack">
        <h1>Look up details</h1>
        <p class="lede">
          Fill in genres, directors, lengths, cast and posters. Only blanks are filled: what you
          have entered or imported stays as it is.
        </p>
      </header>
      @if (library.movies().length) {
        <app-run-panel />
        <app-review-queue />
        <app-missed-movies />
        <app-kept-details />
      } @else {
        <div class="empty-state">
          <h2>Nothing to look up yet</h2>
          <p class="muted">Import or add some movies, and their details can be filled in here.</p>
          <a class="button primary" routerLink="/movies">Go to your library</a>
        </div>
      }
    </div>
  `,
  hostDirectives: [ViewEnter],
})
export class LookupPage {
  protected readonly library = inject(Library);

  constructor() {
    const [run, outcomes] = [inject(LookupRun), inject(Outcomes)];
    let known = run.phase();
    // The work may have been another tab's.
    effect(() => {
      const phase = run.phase();
      if (phase !== known && phase !== 'running') untracked(() => void outcomes.load());
      known = phase;
    });
  }
}
