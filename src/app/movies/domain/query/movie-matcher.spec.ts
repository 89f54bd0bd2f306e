import { hydrate } from '@kit/rich-models/hydrate';
import { generateMovies } from '../generate-movies';
import { Movie } from '../movie';
import { DIARY } from '../statistics/diary.testing';
import { findMovies, indexMovies } from './movie-index';
import { matcherOf } from './movie-matcher';
import { parseQuery } from './movie-query';

describe('matcherOf', () => {
  const movies = [...generateMovies(600), ...DIARY].map((record) => hydrate(record, Movie));
  const index = indexMovies(movies);
  const idsOf = (found: readonly Movie[]) => found.map(({ id }) => id).sort();

  for (const params of [
    { q: 'CAFE the' },
    { q: 'varda cleo' },
    { genre: ['Comedy', 'War'], decade: '2010' },
    { rating: '4.5', status: 'watched' },
    { publicRating: '0' },
    { viewed: ['2022', '2024-01'] },
    { minLength: '90', maxLength: '105' },
    { maxLength: '120', tag: 'slow' },
  ]) {
    it(`agrees with the index on ${JSON.stringify(params)}`, () => {
      const { query } = parseQuery(params);
      const found = idsOf(movies.filter(matcherOf(query)));
      expect(found.length).toBeGreaterThan(0);
      expect(found).toEqual(idsOf(findMovies(index, query).toArray()));
    });
  }
});
