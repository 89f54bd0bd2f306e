import { Steps, visitInSteps } from '@platform/steps';
import { Movie } from '../movie';
import { Taste } from './taste';

/** A point of public rating above this is worth a little, so that it decides where taste is silent. */
const USUAL_PUBLIC_RATING = 6.5;
const PUBLIC_WEIGHT = 0.04;
/** How far down the ranking to look for a movie by another director. */
const LOOK_AHEAD = 50;

export interface Candidates {
  readonly source: 'watchlist' | 'unwatched';
  readonly movies: readonly Movie[];
}

/** The watchlist among the matches or, if none is on it, the unwatched ones. */
export function candidatesAmong(matches: readonly Movie[], thisYear: number): Candidates {
  const out = matches.filter(({ released }) => (released ?? 0) <= thisYear);
  const wanted = out.filter(({ watchlist }) => watchlist);
  if (wanted.length) return { source: 'watchlist', movies: wanted };
  const movies = out.filter(({ watched, rating }) => !watched && rating === null);
  return { source: 'unwatched', movies };
}

/** Best first. `draw` orders equals, which would otherwise always come in one order. */
export function* rank(movies: readonly Movie[], taste: Taste, draw: number): Steps<Movie[]> {
  const scored: { movie: Movie; lot: number; score: number }[] = [];
  yield* visitInSteps(movies, (movie) => {
    const acclaim = (movie.publicRating ?? USUAL_PUBLIC_RATING) - USUAL_PUBLIC_RATING;
    const lot = Math.sin((scored.length + 1) * (1000 + draw));
    scored.push({ movie, lot, score: taste.scoreOf(movie) + PUBLIC_WEIGHT * acclaim });
  });
  return scored.sort((a, b) => b.score - a.score || a.lot - b.lot).map(({ movie }) => movie);
}

/** Round `round` (from 0) of `size` movies, by different directors if possible. None comes twice. */
export function roundOf(ranked: readonly Movie[], round: number, size: number): Movie[] {
  const left = ranked.slice(0, (round + 1) * size + LOOK_AHEAD);
  let hand: Movie[] = [];
  for (let dealt = 0; dealt <= round; dealt++) {
    hand = [];
    while (hand.length < size && left.length) {
      const taken = hand.flatMap(({ directors }) => directors);
      const at = left
        .slice(0, LOOK_AHEAD)
        .findIndex(({ directors }) => !directors.some((name) => taken.includes(name)));
      hand.push(...left.splice(Math.max(at, 0), 1));
    }
  }
  return hand;
}
