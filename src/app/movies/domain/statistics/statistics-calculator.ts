import { Calculator, Grade } from '@kit/small-classes/calculator';
import { Bounds } from '../bounds';
import { Movie } from '../movie';
import { Viewing } from '../movie-parts';
import { EVERYTHING, MovieQuery } from '../query/movie-query';
import { byDecade, byLength, byName, byPublicRating, byRating } from './breakdowns';
import { byMonth, byYear, DiaryEntry, diaryOf, isWithin, timeWatched } from './diary';
import { RatedMovie, RatingStatistics, Statistics, YearInReview } from './statistics';
import { alphabetically, best } from './tally';

const TOP_NAMES = 12;
const TOP_MOVIES = 5;

/** Works out the figures of `/stats`. An unknown value is left out and counted, never taken as 0. */
export class StatisticsCalculator {
  constructor(private readonly calculator: Calculator) {}

  /** `movies` are the matches of `query`. If that asks for a period, only its viewings count. */
  calculate(movies: readonly Movie[], query: MovieQuery = EVERYTHING): Statistics {
    const diary = diaryOf(movies, (viewing) => isWithin(viewing, query.viewed));
    const watched = movies.filter((movie) => movie.watched);
    const unlogged = watched.filter(({ viewings }) => !viewings.length);
    return {
      total: movies.length,
      watched: watched.length,
      watchlist: movies.filter((movie) => movie.watchlist).length,
      liked: movies.filter((movie) => movie.liked).length,
      viewings: diary.length,
      time: timeWatched(diary.map(({ movie }) => movie).concat(unlogged)),
      rating: {
        ...this.rate(movies, (movie) => movie.rating, Movie.RATING),
        histogram: byRating(movies),
      },
      publicRating: {
        ...this.rate(movies, (movie) => movie.publicRating, Movie.PUBLIC_RATING),
        histogram: byPublicRating(movies),
      },
      decades: byDecade(movies),
      lengths: byLength(movies),
      genres: byName(movies, 'genres', query.genre, TOP_NAMES),
      directors: byName(movies, 'directors', query.director, TOP_NAMES),
      years: byYear(diary),
    };
  }

  review(year: string, movies: readonly Movie[], query: MovieQuery = EVERYTHING): YearInReview {
    const diary = diaryOf(
      movies,
      (viewing) => !!viewing.date?.startsWith(year) && isWithin(viewing, query.viewed),
    );
    const sittings = diary.map(({ movie }) => movie);
    const seen = [...new Set(sittings)];
    const ratings = latestRated(diary);
    return {
      year,
      viewings: diary.length,
      movies: seen.length,
      rewatches: diary.filter(({ viewing }) => viewing.rewatch).length,
      time: timeWatched(sittings),
      ...this.rate(seen, (movie) => ratings.get(movie)?.rating ?? movie.rating, Movie.RATING),
      months: byMonth(diary, year),
      topGenre: byName(seen, 'genres', [], 1).bars.at(0),
      topDirector: byName(seen, 'directors', [], 1).bars.at(0),
    };
  }

  private rate(
    movies: readonly Movie[],
    ratingOf: (movie: Movie) => Grade,
    scale: Bounds,
  ): Omit<RatingStatistics, 'histogram'> {
    const ratings = movies.map(ratingOf);
    const rated: RatedMovie[] = [];
    ratings.forEach((rating, index) => {
      if (rating !== null) rated.push({ movie: movies[index], rating });
    });
    return {
      summary: this.calculator.summarize(ratings, scale.max),
      highestRated: best(rated, TOP_MOVIES, bestFirst),
    };
  }
}

/** Many movies share five stars, so a like, and then being watched more often, breaks the tie. */
function bestFirst(a: RatedMovie, b: RatedMovie): number {
  return (
    b.rating - a.rating ||
    +b.movie.liked - +a.movie.liked ||
    b.movie.viewings.length - a.movie.viewings.length ||
    alphabetically(a.movie.title, b.movie.title)
  );
}

function latestRated(diary: readonly DiaryEntry[]): Map<Movie, Viewing> {
  const latest = new Map<Movie, Viewing>();
  for (const { movie, viewing } of diary) {
    if (viewing.rating === null) continue;
    if ((viewing.date ?? '') >= (latest.get(movie)?.date ?? '')) latest.set(movie, viewing);
  }
  return latest;
}
