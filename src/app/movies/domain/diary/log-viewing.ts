import { hydrate } from '@kit/rich-models/hydrate';
import { CalendarDate } from '../calendar-date';
import { Movie } from '../movie';
import { Viewing } from '../movie-parts';

/** An edit gets a fresh copy of the stored movie, whose viewings may be other objects. */
function indexOf(movie: Movie, { date, rating, rewatch, review }: Viewing): number {
  return movie.viewings.findIndex(
    (it) =>
      it.date === date && it.rating === rating && it.rewatch === rewatch && it.review === review,
  );
}

function isLatest(movie: Movie, { date }: Viewing): boolean {
  return movie.viewings.every((other) => (other.date ?? '') <= (date ?? ''));
}

/** The latest viewing takes the movie off the watchlist, and its stars become the movie's. */
export function logViewing(movie: Movie, viewing: Viewing, today: CalendarDate): void {
  movie.addViewing(viewing);
  const isNews = isLatest(movie, viewing);
  if (isNews) movie.setFlag('watchlist', false);
  if (viewing.rating !== null && (isNews || movie.rating === null)) {
    movie.setRating(viewing.rating, today);
  }
}

/** The movie's rating follows only if it was that of this viewing, and this is the latest. */
export function reviseViewing(
  movie: Movie,
  before: Viewing,
  after: Viewing,
  today: CalendarDate,
): void {
  const index = indexOf(movie, before);
  // It was changed or deleted elsewhere meanwhile. What the user just wrote must not be lost.
  if (index < 0) return logViewing(movie, after, today);
  movie.viewings = movie.viewings.with(index, hydrate(after, Viewing));
  const follows = movie.rating === before.rating && isLatest(movie, after);
  if (follows && after.rating !== movie.rating) movie.setRating(after.rating, today);
}

export function deleteViewing(movie: Movie, viewing: Viewing): void {
  movie.removeViewing(movie.viewings[indexOf(movie, viewing)] ?? viewing);
}
