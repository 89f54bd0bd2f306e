import { computed, inject, Service } from '@angular/core';
import { Library } from '../../data/library';
import { Outcomes } from '../../data/lookup/outcomes';
import { ChosenSource } from '../../data/lookup/providers';
import { Doubtful, hasBeenFilled, isOpen, Outcome, stillHolds } from '../../domain/lookup/outcome';
import { SourceId } from '../../domain/lookup/provenance';
import { Movie } from '../../domain/movie';

export interface Case<T extends Outcome = Outcome> {
  readonly movie: Movie;
  readonly outcome: T;
}

/** Where the library's movies stand with the lookup. */
@Service({ autoProvided: false })
export class LookupStanding {
  private readonly library = inject(Library);
  private readonly outcomes = inject(Outcomes);
  private readonly source = inject(ChosenSource);

  /** Watched movies first, as the run took them. */
  private readonly unsettled = computed(() => {
    const cases: Case[] = [];
    for (const outcome of this.outcomes.all().values()) {
      const movie = outcome.state === 'filled' ? undefined : this.library.get(outcome.movieId);
      if (movie && stillHolds(outcome, movie)) cases.push({ movie, outcome });
    }
    return cases.sort((a, b) => Number(b.movie.watched) - Number(a.movie.watched));
  });

  readonly total = computed(() => this.library.movies().length);
  readonly lacking = computed(() => this.count(isOpen, this.source.id()));
  readonly filled = computed(() => ({
    wikidata: this.count(hasBeenFilled, 'wikidata'),
    tmdb: this.count(hasBeenFilled, 'tmdb'),
  }));
  readonly doubtful = computed(() =>
    this.unsettled().filter((it): it is Case<Doubtful> => it.outcome.state === 'doubtful'),
  );
  readonly missed = computed(() =>
    this.unsettled().filter(({ movie, outcome }) => outcome.state === 'missed' && !movie.lookedUp),
  );

  private count(test: (movie: Movie, source: SourceId) => boolean, source: SourceId): number {
    return this.library.movies().reduce((sum, movie) => sum + Number(test(movie, source)), 0);
  }
}
