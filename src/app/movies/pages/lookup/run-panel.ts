import { Component, computed, ElementRef, inject, viewChild } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Toasts } from '@ui/messages/toasts';
import { LookupRun } from '../../data/lookup/lookup-run';
import { askedIn, summaryOf, tallyOf, undoableOf } from '../../data/lookup/run-record';
import { countOf, formatCount } from '../../domain/count-of';
import { LookupStanding } from './lookup-standing';
import { SourceChoice } from './source-choice';
import { timeLeft } from './time-left';

/** Starts, pauses and reports the lookup of the whole library. */
@Component({
  selector: 'app-run-panel',
  imports: [RouterLink, SourceChoice],
  host: { class: 'card stack' },
  templateUrl: './run-panel.html',
  styleUrl: './run-panel.css',
})
export class RunPanel {
  private readonly standing = inject(LookupStanding);
  private readonly toasts = inject(Toasts);
  private readonly mainButton = viewChild.required<ElementRef<HTMLElement>>('main');

  protected readonly countOf = countOf;
  protected readonly run = inject(LookupRun);

  protected readonly headline = computed(() => {
    const [lacking, total] = [this.standing.lacking(), this.standing.total()];
    if (!lacking) return 'No movie is waiting for details';
    const verb = lacking === 1 ? 'lacks' : 'lack';
    return `${formatCount(lacking)} of ${countOf(total, 'movie')} ${verb} details`;
  });

  /** Without the counts, which change too often to be read out. */
  protected readonly status = computed(() => {
    const last = this.run.last();
    return {
      idle: '',
      running: 'Looking up… You can browse and edit meanwhile.',
      paused: 'Paused.',
      stopped: 'Stopped.',
      done: last ? summaryOf(last) : '',
      undone: 'The lookup was undone.',
    }[this.run.phase()];
  });

  protected readonly progress = computed(() => {
    const last = this.run.last();
    if (last?.state !== 'unfinished') return null;
    const asked = askedIn(last);
    const total = asked + (last.isSearching ? 0 : last.left);
    const parts = [
      last.isSearching
        ? `Searching for ${countOf(last.left, 'more title')}, one by one`
        : `${formatCount(asked)} of ${countOf(total, 'movie')}`,
      asked && tallyOf(last),
      this.run.phase() === 'running' && last.msLeft !== null && timeLeft(last.msLeft),
    ];
    const text = total ? parts.filter(Boolean).join(' · ') : '';
    return { fraction: asked / (asked + last.left || 1), text };
  });

  protected readonly nextTry = computed(() => {
    const moment = this.run.last()?.waitsUntil;
    return moment ? new Date(moment).toLocaleTimeString() : null;
  });

  protected readonly buttonName = computed(() => {
    const phase = this.run.phase();
    return phase === 'running' ? 'Pause' : phase === 'paused' ? 'Resume' : 'Look up details';
  });

  protected readonly canUndo = computed(() => {
    const last = this.run.last();
    if (!last || last.state === 'undone' || this.run.phase() === 'running') return false;
    return askedIn(last) > 0 || undoableOf(last) !== undefined;
  });

  protected press(): void {
    const last = this.run.last();
    if (this.run.phase() === 'running') this.run.pause();
    else this.run.start(last?.state === 'unfinished' ? last.task : 'fill');
  }

  protected async undo(): Promise<void> {
    this.mainButton().nativeElement.focus();
    await this.run.undo().catch((error: unknown) => this.toasts.error(error));
  }
}
