import { hydrate } from '../../kit/rich-models/hydrate';
import { generateMovies } from './generate-movies';
import { Movie } from './movie';

describe('generateMovies', () => {
  it('gives the same movies for a seed, and others for another', () => {
    expect([...generateMovies(20, 5)]).toEqual([...generateMovies(20, 5)]);
    expect([...generateMovies(20, 5)]).not.toEqual([...generateMovies(20, 6)]);
  });

  it('gives valid, varied movies', () => {
    const movies = Array.from(generateMovies(5000), (record) => hydrate(record, Movie));
    expect(new Set(movies.map(({ title }) => title)).size).toBeGreaterThan(4500);
    expect(new Set(movies.flatMap(({ directors }) => directors)).size).toBeGreaterThan(4000);
  });
});
