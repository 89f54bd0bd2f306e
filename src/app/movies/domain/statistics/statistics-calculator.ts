import { Calculator, Grade } from '@kit/small-classes/calculator';
import { Bounds } from '../bounds';
import { Movie } from '../movie';
import { Viewing } from '../movie-parts';
import { EVERYTHING, MovieQuery } from '../query/movie-query';
import { byDecade, byLength, byName, byPublicRating, byRating } from './breakdowns';
import { byMonth, byYear, DiaryEntry, diaryOf, isWithin, timeWatched } from './diary';
import { RatedMovie, RatingStatistics, Statistics, YearInReview } from './statistics';
import { alphabetically, countAll, Counter, leaders } from './tally';

const TOP_NAMES = 12;
const TOP_MOVIES = 5;

/** Works out the figures of `/stats`. An unknown value is left out and counted, never taken as 0. */
export class StatisticsCalculator {
  constructor(private readonly calculator: Calculator) {}

  /** Add the matches of `query` to it. If that asks for a period, only its viewings count. */
  counter(query: MovieQuery = EVERYTHING): Counter<Movie, Statistics> {
    const totals = { total: 0, watched: 0, watchlist: 0, liked: 0, viewings: 0 };
    const [time, years] = [timeWatched(), byYear()];
    const parts = {
      rating: this.rate((movie) => movie.rating, Movie.RATING),
      ratings: byRating(),
      publicRating: this.rate((movie) => movie.publicRating, Movie.PUBLIC_RATING),
      publicRatings: byPublicRating(),
      decades: byDecade(),
      lengths: byLength(),
      genres: byName('genres', query.genre, TOP_NAMES),
      directors: byName('directors', query.director, TOP_NAMES),
    };
    const everyPart = Object.values(parts);
    return {
      add(movie) {
        totals.total++;
        totals.watched += +movie.watched;
        totals.watchlist += +movie.watchlist;
        totals.liked += +movie.liked;
        if (movie.watched && !movie.viewings.length) time.add(movie);
        for (const viewing of movie.viewings) {
          if (!isWithin(viewing, query.viewed)) continue;
          totals.viewings++;
          time.add(movie);
          years.add({ movie, viewing });
        }
        for (const part of everyPart) part.add(movie);
      },
      result: () => ({
        ...totals,
        time: time.result(),
        rating: { ...parts.rating.result(), histogram: parts.ratings.result() },
        publicRating: { ...parts.publicRating.result(), histogram: parts.publicRatings.result() },
        decades: parts.decades.result(),
        lengths: parts.lengths.result(),
        genres: parts.genres.result(),
        directors: parts.directors.result(),
        years: years.result(),
      }),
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
      time: countAll(sittings, timeWatched()),
      ...countAll(
        seen,
        this.rate((movie) => ratings.get(movie)?.rating ?? movie.rating, Movie.RATING),
      ),
      months: byMonth(diary, year),
      topGenre: countAll(seen, byName('genres', [], 1)).bars.at(0),
      topDirector: countAll(seen, byName('directors', [], 1)).bars.at(0),
    };
  }

  private rate(
    ratingOf: (movie: Movie) => Grade,
    scale: Bounds,
  ): Counter<Movie, Omit<RatingStatistics, 'histogram'>> {
    const ratings: Grade[] = [];
    const highest = leaders(TOP_MOVIES, bestFirst);
    return {
      add(movie) {
        const rating = ratingOf(movie);
        ratings.push(rating);
        if (rating !== null) highest.add({ movie, rating });
      },
      result: () => ({
        summary: this.calculator.summarize(ratings, scale.max),
        highestRated: highest.result(),
      }),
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
