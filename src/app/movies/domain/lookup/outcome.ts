import { CalendarDate } from '../calendar-date';
import { MovieRecord } from '../movie';
import { Earlier, isRefused } from './fill';
import { wantedOf } from './film';
import { Verdict } from './match';
import { lacksDetails } from './needs';
import { SourceId } from './provenance';

interface Filled {
  readonly state: 'filled';
  readonly filmId: string;
  readonly earlier: Earlier;
  readonly isPosterPending?: boolean;
}

/** What became of one movie in the last run that asked for it. */
export type Outcome = (Filled | Exclude<Verdict, { state: 'matched' }>) & {
  readonly movieId: string;
  readonly runId: string;
  readonly source: SourceId;
  readonly date: CalendarDate;
  /** An outcome lapses when the user corrects the title or the year. */
  readonly question: string;
  /** Whether the slow search, which forgives spelling, was tried too. */
  readonly wasSearched: boolean;
};

export type Doubtful = Extract<Outcome, { state: 'doubtful' }>;

export function questionOf(movie: MovieRecord): string {
  return JSON.stringify(wantedOf(movie));
}

export function hasBeenFilled(movie: MovieRecord, source: SourceId): boolean {
  // A mark outlives a value that the user removed, so there must also be something to show for it.
  const hasDetails = Boolean(movie.ids?.[source] ?? movie.description ?? movie.posterUrl);
  return hasDetails && !isRefused(movie) && (movie.lookedUp?.includes(`${source} `) ?? false);
}

/** True for a movie that lacks details which the source may yet give. */
export function isOpen(movie: MovieRecord, source: SourceId): boolean {
  return !isRefused(movie) && !hasBeenFilled(movie, source) && lacksDetails(movie);
}

/** True while a miss or a doubt is still the last word on the movie. */
export function stillHolds(outcome: Outcome, movie: MovieRecord): boolean {
  return isOpen(movie, outcome.source) && outcome.question === questionOf(movie);
}

/** Whether a new run would ask for the movie. One that waits for review has had its answer. */
export function isDue(movie: MovieRecord, source: SourceId, last: Outcome | undefined): boolean {
  if (last?.source !== source) return isOpen(movie, source);
  if (last.state === 'doubtful' && stillHolds(last, movie)) return false;
  const awaitsPoster = last.state === 'filled' && last.isPosterPending === true;
  return isOpen(movie, source) || (awaitsPoster && hasBeenFilled(movie, source));
}

/** Watched movies first. Those with ids stay together, as a batch of one sort takes fewer requests. */
export function inLookupOrder<T extends MovieRecord>(movies: readonly T[]): T[] {
  const groups: T[][] = [[], [], [], []];
  for (const movie of movies) {
    const hasId = movie.ids?.imdb ?? movie.ids?.tmdb ?? movie.ids?.wikidata;
    groups[(movie.watched ? 0 : 2) + (hasId ? 0 : 1)].push(movie);
  }
  return groups.flat();
}
