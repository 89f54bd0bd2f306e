import {
  effect,
  ErrorHandler,
  inject,
  PendingTasks,
  Service,
  Signal,
  signal,
  untracked,
} from '@angular/core';
import { Job } from '@ui/job';
import { Library } from '../../data/library';
import { Movie } from '../../domain/movie';
import { matcherOf } from '../../domain/query/movie-matcher';
import { MovieQuery, queryKeyOf } from '../../domain/query/movie-query';
import { Statistics } from '../../domain/statistics/statistics';
import { StatisticsCalculator } from '../../domain/statistics/statistics-calculator';
import { visitPaced } from '../../formats/export/pace';

interface Count {
  readonly query: MovieQuery;
  readonly stats: Statistics;
}

/** Lets Back find the page whole, which it must be to be scrolled to where it was. */
@Service()
class LastCount {
  readonly byLibrary = new WeakMap<readonly Movie[], Count>();

  of(movies: readonly Movie[], query: MovieQuery): Count | null {
    const count = this.byLibrary.get(movies);
    return count && queryKeyOf(count.query) === queryKeyOf(query) ? count : null;
  }
}

/** Keeps a query's statistics up to date, a few milliseconds at a time. Create it in an injection context. */
export class Counting {
  private readonly calculator = inject(StatisticsCalculator);
  private readonly latest = signal<Count | null>(null);
  private readonly last = inject(LastCount);
  private readonly current = signal(new Job());
  private readonly attempt = signal(0);
  /** Null while counting, and after Cancel. */
  private readonly counted = signal<readonly Movie[] | null>(null);

  /** The last result stays while the next is worked out. Null before the first, and after Cancel. */
  readonly result = this.latest.asReadonly();
  readonly job = this.current.asReadonly();

  constructor(query: Signal<MovieQuery>) {
    const [library, tasks, errors] = [inject(Library), inject(PendingTasks), inject(ErrorHandler)];
    this.latest.set(this.last.of(library.movies(), query()));
    effect((onCleanup) => {
      this.attempt();
      const [job, movies, wanted] = [new Job(), untracked(library.movies), query()];
      onCleanup(() => job.cancel());
      untracked(() => this.count(job, movies, wanted))
        .catch((error: unknown) => errors.handleError(error))
        .finally(tasks.add());
    });
    // A lookup writes for minutes on end, so a count is finished before it is made again.
    effect(() => {
      const counted = this.counted();
      if (counted && counted !== library.movies()) this.restart();
    });
  }

  restart(): void {
    this.attempt.update((count) => count + 1);
  }

  private async count(job: Job, movies: readonly Movie[], query: MovieQuery): Promise<void> {
    const [counter, matches] = [this.calculator.counter(query), matcherOf(query)];
    this.current.set(job);
    const known = this.last.of(movies, query);
    this.counted.set(known && movies);
    if (known) return this.latest.set(known);
    const isDone = await job.run(async (watch) => {
      await visitPaced(movies, (movie) => void (matches(movie) && counter.add(movie)), watch);
      const count = { query, stats: counter.result() };
      this.last.byLibrary.set(movies, count);
      this.latest.set(count);
      this.counted.set(movies);
    });
    if (!isDone && this.current() === job) this.latest.set(null);
  }
}
