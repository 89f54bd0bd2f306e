import { Missing, Value } from '@kit/multi-filter/column-index/dictionary';
import { fold, wordsOf } from '@kit/multi-filter/text/fold';
import { Movie } from '../movie';
import { FILTER_NAMES, FILTERS } from './filters';
import { searchTextOf } from './movie-index';
import { MovieQuery } from './movie-query';

/**
 * The index's answer for one movie at a time. It suits a page that walks the library in slices
 * anyway, and would have to wait for the index to be built.
 */
export function matcherOf(query: MovieQuery): (movie: Movie) => boolean {
  const tests = FILTER_NAMES.filter((name) => query[name].length).map((name) => {
    const isWanted = (value: Value | Missing): boolean =>
      value !== null && value !== undefined && query[name].includes(String(value));
    return (movie: Movie): boolean => {
      const values = FILTERS[name].valuesOf(movie);
      return typeof values === 'object' && values ? values.some(isWanted) : isWanted(values);
    };
  });

  const { minLength: min, maxLength: max } = query;
  if (min !== null || max !== null) {
    tests.push(
      ({ length }) => length !== null && length >= (min ?? 0) && length <= (max ?? length),
    );
  }
  const words = wordsOf(query.q);
  if (words.length) {
    tests.push((movie) => {
      const text = fold(searchTextOf(movie));
      return words.every((word) => text.includes(word));
    });
  }
  return (movie) => tests.every((test) => test(movie));
}
