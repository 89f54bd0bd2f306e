import { countOf } from '../../domain/count-of';
import { Movie } from '../../domain/movie';
import { Leaning, Taste, Trait } from '../../domain/suggestions/taste';

export interface Reason {
  readonly text: string;
  /** The ratings behind it, and the query that shows them. */
  readonly basis?: { readonly text: string; readonly params: Readonly<Record<string, string>> };
}

const MOST_REASONS = 2;
const ACCLAIMED = 7;

const SUBJECTS: Readonly<Record<Trait, (value: string) => string>> = {
  director: (name) => name,
  actor: (name) => `movies with ${name}`,
  genre: (name) => name,
  list: (name) => `your list “${name}”`,
  tag: (name) => `movies tagged “${name}”`,
  country: (name) => `movies from ${name}`,
  decade: (year) => `the ${year}s`,
};

function describe({ trait, value, average, count }: Leaning): Reason {
  // The cast has no filter of its own, but the search covers it.
  const params = { [trait === 'actor' ? 'q' : trait]: value, sort: '-rating' };
  return {
    text: `You rate ${SUBJECTS[trait](value)} ${average.toFixed(1)}`,
    basis: { text: countOf(count, 'rating'), params },
  };
}

/** Why a movie is suggested. A site's rating is named only where the user's own say too little. */
export function describeReasons(movie: Movie, taste: Taste): Reason[] {
  const { rating, publicRating, watchlist } = movie;
  const reasons = taste.reasonsFor(movie).map(describe);
  if (rating !== null) reasons.unshift({ text: `You gave it ${countOf(rating, 'star')} before` });
  if (publicRating !== null && publicRating >= ACCLAIMED) {
    reasons.push({ text: `Its public rating is ${publicRating.toFixed(1)} of 10` });
  }
  const fallback = { text: watchlist ? 'It is on your watchlist' : 'You have not seen it' };
  return reasons.length ? reasons.slice(0, MOST_REASONS) : [fallback];
}
