import { inject, Service } from '@angular/core';
import { Clock } from '@platform/clock';
import { Preferences } from '@platform/preferences';
import { earlierOf, filled, isOtherFilm, isRefused } from '../../domain/lookup/fill';
import { Found, wantedOf } from '../../domain/lookup/film';
import { decide } from '../../domain/lookup/match';
import {
  hasBeenFilled,
  inLookupOrder,
  isDue,
  Outcome,
  questionOf,
  stillHolds,
} from '../../domain/lookup/outcome';
import { Movie, MovieRecord } from '../../domain/movie';
import { Library } from '../library';
import { DetailsWriter } from './details-writer';
import { isHostFailure, LookupError } from './lookup-error';
import { NETWORK } from './network';
import { Outcomes } from './outcomes';
import { Patience } from './patience';
import { DETAILS_PROVIDERS, embargoOf } from './providers';
import { RunRecord, SEARCHES_A_RUN } from './run-record';

const SEARCHES_A_BATCH = 25;

export interface Shift {
  readonly run: RunRecord;
  readonly signal: AbortSignal;
  readonly report: (news: Partial<RunRecord>) => void;
}

/** Works through a run from wherever it was left, and saves each batch as it comes. */
@Service()
export class RunWorker {
  private readonly clock = inject(Clock);
  private readonly library = inject(Library);
  private readonly network = inject(NETWORK);
  private readonly outcomes = inject(Outcomes);
  private readonly preferences = inject(Preferences);
  private readonly providers = inject(DETAILS_PROVIDERS);
  private readonly writer = inject(DetailsWriter);

  async work(shift: Shift): Promise<void> {
    await this.library.open();
    await this.outcomes.load();
    await this.askForAll(shift);
    // Every movie has had an answer by now, so only a search that the user asked for can fail a run.
    await this.searchForMisses(shift).catch((error: unknown) => {
      if (!isHostFailure(error) || shift.run.searches > SEARCHES_A_RUN) throw error;
    });
  }

  private async askForAll(shift: Shift): Promise<void> {
    const { run, signal } = shift;
    const provider = this.providers[run.source];
    const patience = new Patience(provider);
    const ids = this.idsOf((movie) => this.isWaiting(movie, run));
    await this.inBatches(ids, shift, patience, false, (movies) =>
      provider.find(movies.map(wantedOf), signal),
    );
  }

  private async searchForMisses(shift: Shift): Promise<void> {
    const { run, signal, report } = shift;
    const { findHarder } = this.providers[run.source];
    if (!findHarder) return;
    const ids = this.idsOf((movie) => {
      const last = this.outcomes.all().get(movie.id);
      const isMiss = last?.runId === run.id && last.state === 'missed' && !last.wasSearched;
      return isMiss && stillHolds(last, movie);
    });
    const patience = new Patience({ batchSize: SEARCHES_A_BATCH, fallBack: () => false });
    let searches = run.searches;
    await this.inBatches(ids.slice(0, searches), shift, patience, true, async (movies) => {
      const found = await findHarder(movies.map(wantedOf), signal);
      report({ searches: (searches -= movies.length) });
      return found;
    });
  }

  private idsOf(isWanted: (movie: Movie) => boolean): string[] {
    return inLookupOrder(this.library.movies().filter(isWanted)).map(({ id }) => id);
  }

  private isWaiting(movie: Movie, { id, source, task }: RunRecord): boolean {
    const last = this.outcomes.all().get(movie.id);
    // The outcome is stored before the movie, and the tab may have closed in between.
    const wasCutShort = last?.state === 'filled' && !hasBeenFilled(movie, source);
    if (last?.runId === id && !wasCutShort) return false;
    return task === 'refresh' ? hasBeenFilled(movie, source) : isDue(movie, source, last);
  }

  private async inBatches(
    ids: readonly string[],
    { run, signal, report }: Shift,
    patience: Patience,
    isSearching: boolean,
    ask: (movies: readonly Movie[]) => Promise<Found[]>,
  ): Promise<void> {
    const started = this.network.now();
    let done = 0;
    const progress = (): Partial<RunRecord> => {
      const left = ids.length - done;
      const msLeft = done ? ((this.network.now() - started) / done) * left : null;
      return { ...this.countsOf(run), left, msLeft, isSearching, problem: null, waitsUntil: null };
    };
    report(progress());
    while (done < ids.length) {
      const batch = ids.slice(done, done + patience.batchSize);
      const movies = this.writer.present(batch);
      try {
        const found = await ask(movies);
        signal.throwIfAborted();
        await this.save(run, movies, found, isSearching);
        patience.succeeded();
        done += batch.length;
        report(progress());
      } catch (error) {
        const now = this.network.now();
        const embargo = embargoOf(run.source, this.preferences)();
        const waitsUntil = Math.max(now + patience.failed(error), embargo);
        report({ problem: (error as LookupError).message, waitsUntil });
        await this.network.sleep(waitsUntil - now, signal);
      }
    }
  }

  /** Decides on each movie as it is now: the user may have edited it while the answer was awaited. */
  private async save(
    { id: runId, source }: RunRecord,
    asked: readonly Movie[],
    found: readonly Found[],
    isSearching: boolean,
  ): Promise<void> {
    const date = this.clock.today();
    await this.writer.write(async () => {
      const spelt = this.writer.speller();
      const outcomes: Outcome[] = [];
      const movies: MovieRecord[] = [];
      asked.forEach((sent, index) => {
        const movie = this.library.get(sent.id)?.toJSON();
        const question = questionOf(sent);
        if (!movie || isRefused(movie) || questionOf(movie) !== question) return;
        const last = this.outcomes.all().get(movie.id);
        const wasSearched = isSearching || (last?.question === question && last.wasSearched);
        const head = { movieId: movie.id, runId, source, date, question, wasSearched };

        const verdict = decide(movie, found[index]);
        if (verdict.state !== 'matched') return void outcomes.push({ ...head, ...verdict });
        const { film } = verdict;
        if (isOtherFilm(movie, film)) return void outcomes.push({ ...head, state: 'missed' });
        const after = filled(movie, spelt(film), date);
        const { id: filmId, isPosterPending } = film;
        const earlier = earlierOf(movie, after);
        outcomes.push({ ...head, state: 'filled', filmId, earlier, isPosterPending });
        movies.push(after);
      });
      await this.outcomes.write(outcomes);
      return movies;
    });
  }

  private countsOf({ id }: RunRecord): Partial<RunRecord> {
    const counts = { filled: 0, doubtful: 0, missed: 0, postersPending: 0 };
    for (const outcome of this.outcomes.all().values()) {
      if (outcome.runId !== id) continue;
      counts[outcome.state]++;
      if (outcome.state === 'filled' && outcome.isPosterPending) counts.postersPending++;
    }
    return counts;
  }
}
