// What a right answer is. The peers and the check of every result share it.
import { fold } from '../../src/app/kit/multi-filter/text/fold.ts';
import { sortKeyOf } from '../../src/app/kit/multi-filter/text/sort-text.ts';

export { fold, sortKeyOf };
export { generateMovies } from '../../src/app/movies/domain/generate-movies.ts';

export { withDetails } from './details.js';

export const GENRES = ['Drama', 'Comedy', 'Thriller', 'Romance', 'Action', 'Crime'];

export const SORT_KEYS = {
  Title: (movie) => sortKeyOf(movie.title),
  Year: (movie) => movie.released,
  Director: (movie) => sortKeyOf(movie.directors[0]),
  Length: (movie) => movie.length ?? null,
  Public: (movie) => movie.publicRating,
};

export const searchTextOf = (movie) =>
  fold(
    [movie.title, movie.originalTitle ?? '', ...movie.directors, ...(movie.cast ?? [])].join(' '),
  );

export function sorted(movies, label, descending = false) {
  const keyed = movies.map((movie) => ({ movie, key: SORT_KEYS[label](movie) }));
  const sign = descending ? -1 : 1;
  keyed.sort((a, b) => {
    if (a.key === null || b.key === null) return (a.key === null) - (b.key === null);
    return sign * (a.key < b.key ? -1 : +(a.key > b.key));
  });
  return keyed.map(({ movie }) => movie);
}
