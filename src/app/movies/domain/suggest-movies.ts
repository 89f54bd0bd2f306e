import { fold, wordsOf } from '../../kit/multi-filter/text/fold';
import { Movie } from './movie';
import { Steps, visitInSteps } from '@platform/steps';

const MOST = 6;
const ARTICLE = /^(the|an?) /;
const WITH_YEAR = /^(.*\S)\s+\((\d{4})\)$/;

/** "Heat (1995)" as a title and a year. A bare number stays in the title: "Blade Runner 2049". */
export function splitYear(typed: string): { title: string; released: number | null } {
  const [, title, year] = WITH_YEAR.exec(typed.trim()) ?? [];
  return title && Movie.RELEASED.includes(+year)
    ? { title, released: +year }
    : { title: typed.trim(), released: null };
}

/** Higher for a closer match, and 0 for none. */
function closeness(title: string, year: number | null, words: readonly string[]): number {
  const text = fold(title);
  if (!words.every((word) => text.includes(word) || word === String(year))) return 0;
  const typed = words.filter((word) => text.includes(word)).join(' ');
  const spellings = [text, text.replace(ARTICLE, '')];
  if (spellings.includes(typed)) return 4;
  if (spellings.some((spelling) => spelling.startsWith(typed))) return 3;
  return text.includes(` ${typed}`) ? 2 : 1;
}

/** The few movies that someone most likely means. Before they type, that is their watchlist. */
export function* suggestMovies(movies: readonly Movie[], typed: string): Steps<Movie[]> {
  const { title, released } = splitYear(typed);
  const words = wordsOf(`${title} ${released ?? ''}`);
  const scoreOf = (movie: Movie): number => {
    if (!words.length) return +movie.watchlist;
    const close = Math.max(
      closeness(movie.title, movie.released, words),
      movie.originalTitle ? closeness(movie.originalTitle, movie.released, words) : 0,
    );
    // Among equals, what the user meant to see comes first, and then what they have seen.
    return close && close + (movie.watchlist ? 0.5 : movie.watched ? 0.25 : 0);
  };

  const best: { movie: Movie; score: number }[] = [];
  yield* visitInSteps(movies, (movie) => {
    const score = scoreOf(movie);
    if (score <= (best[MOST - 1]?.score ?? 0)) return;
    best.splice(best.findLastIndex((other) => other.score >= score) + 1, 0, { movie, score });
    best.length = Math.min(best.length, MOST);
  });
  return best.map(({ movie }) => movie);
}
