import { Component, computed, inject, Service, signal } from '@angular/core';
import { RouterLink } from '@angular/router';
import { ViewEnter } from '@kit/animations/view-enter';
import { UrlParams } from '@kit/multi-filter/url-params/url-params';
import { Allowed } from '@kit/policies/allowed';
import { Clock } from '@platform/clock';
import { sliced } from '@platform/sliced';
import { Steps } from '@platform/steps';
import { Library } from '../../data/library';
import { countOf } from '../../domain/count-of';
import { Movie } from '../../domain/movie';
import { isFiltered, toParams } from '../../domain/query/movie-query';
import { Candidates, candidatesAmong, rank, roundOf } from '../../domain/suggestions/suggest';
import { Taste } from '../../domain/suggestions/taste';
import { injectQuery } from '../../view-state/current-query';
import { FilterSummary } from '../../view-state/filter-summary';
import { MovieFinder } from '../../view-state/movie-finder';
import { ExampleNotice } from '../../widgets/example-notice';
import { SuggestionCard } from './suggestion-card';

const AT_ONCE = 4;
const TIMES = [
  { label: '90 minutes', minutes: 90 },
  { label: '2 hours', minutes: 120 },
];

interface Ranking extends Candidates {
  readonly taste: Taste;
}

/** The taste comes from the whole library: a filter narrows the choice, not what is known of the user. */
function* rankFor(
  library: readonly Movie[],
  { source, movies }: Candidates,
  draw: number,
): Steps<Ranking> {
  const taste = yield* Taste.of(library);
  return { source, taste, movies: yield* rank(movies, taste, draw) };
}

/** Outlives the page, so that Back from a movie finds the same suggestions. */
@Service()
class LastRound {
  readonly value = signal({ key: '', round: 0 });
}

@Component({
  selector: 'app-watch-page',
  imports: [Allowed, ExampleNotice, FilterSummary, RouterLink, SuggestionCard],
  providers: [UrlParams],
  hostDirectives: [ViewEnter],
  templateUrl: './watch-page.html',
  styles: `
    .page {
      gap: 1.5rem;
    }

    .controls {
      justify-content: space-between;
    }

    [role='status'] {
      font-weight: 600;
    }

    ul {
      display: grid;
      gap: 1.5rem;

      @media (min-width: 48rem) {
        grid-template-columns: repeat(4, minmax(0, 1fr));
      }
    }
  `,
})
export class WatchPage {
  private readonly library = inject(Library);
  private readonly finder = inject(MovieFinder);
  private readonly url = inject(UrlParams);
  private readonly lastRound = inject(LastRound).value;
  private readonly today = inject(Clock).today();

  protected readonly parsed = injectQuery(this.url.value);
  protected readonly query = computed(() => this.parsed().query);
  protected readonly params = computed(() => toParams(this.query()));
  protected readonly isFiltered = computed(() => isFiltered(this.query()));
  private readonly candidates = computed(() => {
    const matches = this.isFiltered()
      ? this.finder.find(this.query()).toArray()
      : this.library.movies();
    return candidatesAmong(matches, Number(this.today.slice(0, 4)));
  });

  private readonly key = computed(() => JSON.stringify(this.params()));
  protected readonly ranking = sliced(() =>
    rankFor(this.library.movies(), this.candidates(), Number(this.today.replaceAll('-', ''))),
  );
  private readonly ranked = computed(() => this.ranking()?.movies ?? []);
  private readonly round = computed(() => {
    const { key, round } = this.lastRound();
    return key === this.key() ? round % this.roundCount() : 0;
  });

  protected readonly roundCount = computed(() =>
    Math.max(1, Math.ceil(this.ranked().length / AT_ONCE)),
  );
  protected readonly suggestions = computed(() => roundOf(this.ranked(), this.round(), AT_ONCE));
  /** Without a known length, a limit would rule out every movie. */
  protected readonly times = computed(() =>
    this.library.movies().some(({ length }) => length) ? TIMES : [],
  );
  protected readonly lacksDetails = computed(() =>
    this.suggestions().every(({ directors, genres }) => !directors.length && !genres.length),
  );
  protected readonly status = computed(() => {
    const ranking = this.ranking();
    if (!ranking) return 'Weighing your ratings…';
    const { source, movies } = ranking;
    const pool =
      source === 'watchlist'
        ? `${countOf(movies.length, 'movie')} on your watchlist`
        : countOf(movies.length, 'unwatched movie');
    const [first, count] = [this.round() * AT_ONCE + 1, this.suggestions().length];
    if (this.roundCount() === 1) return pool;
    return `${count === 1 ? first : `${first}–${first + count - 1}`} of ${pool}`;
  });

  protected showOthers(): void {
    this.lastRound.set({ key: this.key(), round: this.round() + 1 });
  }

  protected toggleTime(minutes: number): void {
    const { minLength, maxLength } = this.query();
    this.url.set(
      toParams({
        ...this.query(),
        minLength: minLength !== null && minLength > minutes ? null : minLength,
        maxLength: maxLength === minutes ? null : minutes,
      }),
    );
  }
}
