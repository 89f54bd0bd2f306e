import { Summary } from '@kit/small-classes/calculator';
import { Movie } from '../movie';
import { Breakdown, Ranking } from './breakdowns';
import { TimeWatched, Years } from './diary';
import { Bar } from './tally';

export interface RatedMovie {
  readonly movie: Movie;
  readonly rating: number;
}

export interface RatingStatistics {
  readonly summary: Summary;
  readonly histogram: Breakdown;
  readonly highestRated: readonly RatedMovie[];
}

export interface Statistics {
  readonly total: number;
  readonly watched: number;
  readonly watchlist: number;
  readonly liked: number;
  readonly viewings: number;
  readonly time: TimeWatched;
  /** The user's stars and a site's average are different things, and are never mixed. */
  readonly rating: RatingStatistics;
  readonly publicRating: RatingStatistics;
  readonly decades: Breakdown;
  readonly lengths: Breakdown;
  readonly genres: Ranking;
  readonly directors: Ranking;
  /** Counts viewings, not movies. */
  readonly years: Years;
}

export interface YearInReview {
  readonly year: string;
  readonly viewings: number;
  readonly movies: number;
  readonly rewatches: number;
  readonly time: TimeWatched;
  /** Of each movie's latest rated viewing in that year, or else of the movie's own rating. */
  readonly summary: Summary;
  readonly highestRated: readonly RatedMovie[];
  readonly months: readonly Bar[];
  readonly topGenre: Bar | undefined;
  readonly topDirector: Bar | undefined;
}
