import { computed, effect, inject, Service, signal, untracked } from '@angular/core';
import { Router } from '@angular/router';
import { Preferences } from '@platform/preferences';
import { describeError } from '@ui/messages/describe-error';
import { Toasts } from '@ui/messages/toasts';
import { MAX_MOVIES } from '../../domain/limits';
import { restored } from '../../domain/lookup/fill';
import { standingOf, withoutLookedUp } from '../../domain/lookup/provenance';
import { newId } from '../../domain/new-id';
import { Library, Undo } from '../library';
import { DetailsWriter } from './details-writer';
import { LookupSettings } from './lookup-settings';
import { LOCKS } from './network';
import { Outcomes } from './outcomes';
import { PosterCopies } from './poster-copies';
import { ChosenSource } from './providers';
import { IS_RUNNING, newRun, RunRecord, summaryOf, Task, undoableOf } from './run-record';
import { RunWorker } from './run-worker';

export type Phase = 'idle' | 'running' | 'paused' | 'stopped' | 'done' | 'undone';

const LOCK = 'reelbook-lookup';

/**
 * The lookup of the whole library. Any tab can start, pause and watch it. The one that holds the
 * lock does the work, and when that closes the next takes over.
 */
@Service()
export class LookupRun {
  private readonly library = inject(Library);
  private readonly locks = inject(LOCKS);
  private readonly outcomes = inject(Outcomes);
  private readonly posters = inject(PosterCopies);
  private readonly router = inject(Router);
  private readonly settings = inject(LookupSettings);
  private readonly source = inject(ChosenSource);
  private readonly toasts = inject(Toasts);
  private readonly worker = inject(RunWorker);
  private readonly writer = inject(DetailsWriter);

  // Two preferences, so that one tab's report of progress cannot overwrite another's Pause.
  private readonly isRunning = inject(Preferences).get(IS_RUNNING, false);
  private readonly record = inject(Preferences).get<RunRecord | null>('lookupRun', null);
  private readonly mayWork = signal(this.locks !== null);
  private lastTurn: Promise<unknown> = Promise.resolve();

  readonly last = this.record.asReadonly();
  readonly phase = computed((): Phase => {
    const run = this.record();
    if (!run) return 'idle';
    if (this.isRunning()) return 'running';
    if (run.state !== 'unfinished') return run.state;
    return run.problem ? 'stopped' : 'paused';
  });

  constructor() {
    // Without locks no tab can tell if another is at work, so only the one that is asked to works.
    if (!this.locks) this.isRunning.set(false);
    effect((onCleanup) => {
      if (!this.isRunning()) return this.mayWork.set(this.locks !== null);
      if (!this.mayWork()) return;
      const shift = new AbortController();
      onCleanup(() => shift.abort());
      untracked(() => void this.work(shift.signal));
    });
  }

  /** Carries on the last run, if that is unfinished and of the same sort. */
  start(task: Task): void {
    if (this.phase() === 'running') return;
    const [last, source] = [this.record(), this.source.id()];
    const isSame = last?.state === 'unfinished' && last.source === source && last.task === task;
    this.begin(isSame ? last : { ...newRun(newId(), source, task), earlierId: undoableOf(last) });
  }

  /** Gives every miss of the last run a search of its own. */
  searchForTheRest(): void {
    const last = this.record();
    if (last) this.begin({ ...last, state: 'unfinished', searches: MAX_MOVIES });
  }

  pause(): void {
    this.isRunning.set(false);
    this.note({ problem: null, waitsUntil: null });
  }

  /** Takes back what the last run filled in. The user's edits and choices stay. */
  undo(): Promise<void> {
    return this.interrupt(async () => {
      const runIds = [this.record()?.id, undoableOf(this.record())];
      const own = [...this.outcomes.all().values()].filter(({ runId }) => runIds.includes(runId));
      const ids = own.map(({ movieId }) => movieId);
      await this.writer.change(ids, (movie) => {
        const outcome = this.outcomes.all().get(movie.id);
        if (outcome?.state !== 'filled') return movie;
        const { source, filmId, earlier } = outcome;
        const wasRematched =
          standingOf(movie, source) === 'looked-up' && movie.ids?.[source] !== filmId;
        return wasRematched ? movie : restored(movie, earlier);
      });
      await this.outcomes.write([], ids);
      this.note({ state: 'undone' });
    });
  }

  /** Removes every looked-up value, of any run and source, and empties the review queue. */
  removeAll(): Promise<Undo> {
    return this.interrupt(async () => {
      const ids = this.library.movies().flatMap(({ id, lookedUp }) => (lookedUp ? [id] : []));
      const undo = await this.writer.change(ids, (movie) => withoutLookedUp(movie));
      await this.outcomes.write([], [...this.outcomes.all().keys()]);
      this.record.set(null);
      return undo;
    });
  }

  private begin(run: RunRecord): void {
    this.settings.agree();
    this.record.set({ ...run, problem: null, waitsUntil: null, msLeft: null });
    this.isRunning.set(true);
    this.mayWork.set(true);
  }

  private async work(signal: AbortSignal): Promise<void> {
    const report = (news: Partial<RunRecord>): void => {
      if (!signal.aborted && this.isRunning()) this.note(news);
    };
    const finish = (news: Partial<RunRecord>): void => {
      if (signal.aborted || !this.isRunning()) return;
      this.note({ ...news, waitsUntil: null });
      this.isRunning.set(false);
      this.announce();
    };
    await this.inTurn(async () => {
      const run = this.record();
      if (signal.aborted || run?.state !== 'unfinished') return;
      await this.worker.work({ run, signal, report });
      finish({ state: 'done', problem: null });
    }).catch((error: unknown) => finish({ problem: describeError(error) }));
  }

  /** Waits for the batch that is being saved, in whichever tab. */
  private interrupt<T>(work: () => Promise<T>): Promise<T> {
    if (this.isRunning()) this.pause();
    return this.inTurn(async () => {
      await this.outcomes.load();
      const result = await work();
      await this.posters.prune();
      return result;
    });
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const turn = this.lastTurn.then(() => this.locks?.request(LOCK, work) ?? work());
    this.lastTurn = turn.catch(() => undefined);
    return turn;
  }

  private note(news: Partial<RunRecord>): void {
    this.record.update((run) => run && { ...run, ...news });
  }

  private announce(): void {
    const run = this.record();
    if (!run || this.router.url.startsWith('/lookup')) return;
    const action = { label: 'Show', run: () => this.router.navigate(['/lookup']) };
    if (run.problem) this.toasts.error(`The lookup has stopped. ${run.problem}`, action);
    else this.toasts.show(summaryOf(run), action);
  }
}
