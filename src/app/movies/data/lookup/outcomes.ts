import { inject, Service, signal } from '@angular/core';
import { Outcome } from '../../domain/lookup/outcome';
import { LookupDatabase } from './lookup-database';

/** What lets a run carry on after a reload, be reviewed and be undone. */
@Service()
export class Outcomes {
  private readonly database = inject(LookupDatabase);
  // Changed in place: a copy for each batch would take a large run's time to the square.
  private readonly known = signal(new Map<string, Outcome>(), { equal: () => false });

  /** By the movie's id. */
  all(): ReadonlyMap<string, Outcome> {
    return this.known();
  }

  /** Takes in what other tabs have written. */
  async load(): Promise<void> {
    const stored = await this.database.use((database) => database.getAll('outcomes'));
    if (stored) this.known.set(new Map(stored.map((outcome) => [outcome.movieId, outcome])));
  }

  async write(put: readonly Outcome[], remove: readonly string[] = []): Promise<void> {
    await this.database.use(async (database) => {
      const { store, done } = database.transaction('outcomes', 'readwrite');
      await Promise.all([
        done,
        ...put.map((outcome) => store.put(outcome)),
        ...remove.map((movieId) => store.delete(movieId)),
      ]);
    });
    this.known.update((known) => {
      for (const outcome of put) known.set(outcome.movieId, outcome);
      for (const movieId of remove) known.delete(movieId);
      return known;
    });
  }
}
