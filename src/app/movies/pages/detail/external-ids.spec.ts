import { Movie } from '../../domain/movie';
import { hydrate } from '@kit/rich-models/hydrate';
import { externalIdsOf } from './external-ids';

const urlsOf = (fields: object) => externalIdsOf(hydrate(fields, Movie)).map(({ url }) => url);

describe('externalIdsOf', () => {
  it('links a TMDB number by the kind of title', () => {
    const ids = { tmdb: '42' };
    expect(['movie', 'series', 'episode'].flatMap((kind) => urlsOf({ ids, kind }))).toEqual([
      'https://www.themoviedb.org/movie/42',
      'https://www.themoviedb.org/tv/42',
      null,
    ]);
  });

  it('makes no link of an id that does not look like one', () => {
    const ids = { imdb: 'javascript:0', tmdb: '../x', letterboxd: 'https://boxd.it.example.org/a' };
    expect(urlsOf({ ids })).toEqual([null, null, null]);
  });
});
