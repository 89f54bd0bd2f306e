import { Movie, MovieRecord } from '../movie';

/** Marks a movie of the sample whose viewings, rating and lists are made up. */
export const EXAMPLE_TAG = 'made-up example';

export function isExample({ sample, tags }: MovieRecord): boolean {
  return !!sample && !!tags?.includes(EXAMPLE_TAG);
}

/** Gives a copy of `edited` without the made-up values that it still shares with `example`. */
export function withoutExample(example: Movie, edited: Movie = example): Movie {
  const movie = edited.copy();
  if (!isExample(example)) return movie;
  const ownOf = <T>(entries: readonly T[], madeUp: readonly T[]): T[] => {
    const texts = madeUp.map((entry) => JSON.stringify(entry));
    return entries.filter((entry) => !texts.includes(JSON.stringify(entry)));
  };
  movie.removeTag(EXAMPLE_TAG);
  movie.viewings = ownOf(movie.viewings, example.viewings);
  movie.lists = ownOf(movie.lists, example.lists);
  if (movie.rating === example.rating && movie.ratedOn === example.ratedOn) movie.setRating(null);
  movie.liked &&= !example.liked;
  movie.watchlist &&= !example.watchlist;
  movie.watched &&= !example.watched || movie.viewings.length > 0;
  return movie;
}

/**
 * Makes `edited`, a changed copy of `before`, the user's own. What is made up must never pass for
 * theirs, so it is shed, unless the change has done that itself by calling this first.
 */
export function asOwn(before: Movie, edited: Movie): Movie {
  if (edited.sample && isExample(before)) Object.assign(edited, withoutExample(before, edited));
  edited.sample = false;
  return edited;
}
