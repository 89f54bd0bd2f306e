import { inject, Injector, Service } from '@angular/core';
import { Clock } from '@platform/clock';
import { Preferences } from '@platform/preferences';
import { Toasts } from '@ui/messages/toasts';
import { countOf } from '../../domain/count-of';
import { hasExpired, oldestKept } from '../../domain/lookup/expiry';
import { Origin, originsOf, withoutLookedUp } from '../../domain/lookup/provenance';
import { Library } from '../library';
import { DetailsWriter } from './details-writer';
import { LookupSettings } from './lookup-settings';
import { Outcomes } from './outcomes';
import { PosterCopies } from './poster-copies';
import { IS_RUNNING } from './run-record';

/** What is due on each visit to a library that has been looked up. */
@Service()
export class LookupUpkeep {
  private readonly clock = inject(Clock);
  private readonly injector = inject(Injector);
  private readonly library = inject(Library);
  private readonly outcomes = inject(Outcomes);
  private readonly posters = inject(PosterCopies);
  private readonly preferences = inject(Preferences);
  private readonly settings = inject(LookupSettings);
  private readonly toasts = inject(Toasts);
  private readonly writer = inject(DetailsWriter);

  async run(): Promise<void> {
    // Making it is enough: it carries on by itself.
    if (this.preferences.stored(IS_RUNNING))
      this.injector.get((await import('./lookup-run')).LookupRun);
    await this.dropExpired();
    await this.posters.prune();
  }

  private async dropExpired(): Promise<void> {
    const today = this.clock.today();
    const isExpired = (origin: Origin): boolean => hasExpired(origin, today);
    const oldest = oldestKept(today);
    const expired = this.library.movies().filter(
      (movie) =>
        // The date is read first, as fingerprints for a whole large library would hold up the page.
        movie.lookedUp?.match(/(?<=tmdb )\S+/g)?.some((date) => date < oldest) &&
        [...originsOf(movie).values()].some(isExpired),
    );
    if (expired.length) {
      const ids = expired.map(({ id }) => id);
      await this.writer.change(ids, (movie) => withoutLookedUp(movie, isExpired));
      this.toasts.show(
        `TMDB’s details may be kept for six months, so those of ${countOf(ids.length, 'movie')} were removed. A new lookup brings them back.`,
      );
    }
    if (!expired.length && !this.settings.tmdbKey()) return;
    await this.outcomes.load();
    const stale = [...this.outcomes.all().values()].filter(isExpired);
    await this.outcomes.write(
      [],
      stale.map(({ movieId }) => movieId),
    );
  }
}
