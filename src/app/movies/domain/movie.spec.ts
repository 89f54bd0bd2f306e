import { hydrate } from '../../kit/rich-models/hydrate';
import { Movie } from './movie';
import { ListEntry, Viewing } from './movie-parts';

const heat = (fields = {}) => hydrate({ id: 'h', title: 'Heat', ...fields }, Movie);

describe('Movie', () => {
  it('takes a rating in half stars, with its day', () => {
    const movie = heat();
    movie.setRating(4.5, '2024-02-29');
    expect([movie.rating, movie.ratedOn]).toEqual([4.5, '2024-02-29']);
    movie.setRating(null, '2024-03-01');
    expect([movie.rating, movie.ratedOn]).toEqual([null, null]);
  });

  for (const stars of [0, 5.5, 3.2, -1, NaN]) {
    it(`refuses a rating of ${stars} and keeps the old one`, () => {
      const movie = heat({ rating: 3 });
      expect(() => movie.setRating(stars)).toThrowError(RangeError, /from 0.5 to 5/);
      expect(movie.rating).toBe(3);
    });
  }

  it('steps its length by a minute and stops at the bounds', () => {
    const long = heat({ length: Movie.LENGTH.max - 1 });
    long.makeLonger();
    long.makeLonger();
    expect(long.length).toBe(60_000);
    const short = heat({ length: 1 });
    short.makeShorter();
    short.makeShorter();
    expect(short.length).toBe(0);
  });

  it('does not shorten an unknown length to zero', () => {
    const movie = heat();
    movie.makeShorter();
    expect(movie.length).toBeNull();
  });

  it('counts a second viewing as a rewatch', () => {
    const movie = heat();
    movie.addViewing({ date: '2024-01-01' });
    movie.addViewing({});
    expect(movie.watched).toBeTrue();
    expect(movie.viewings.map(({ date, rewatch }) => [date, rewatch])).toEqual([
      ['2024-01-01', false],
      [null, true],
    ]);
    movie.removeViewing(movie.viewings[0]);
    expect(movie.viewings.map(({ date }) => date)).toEqual([null]);
  });

  it('holds each tag and list once', () => {
    const movie = heat();
    for (const name of [' noir ', 'noir', ' ']) {
      movie.addTag(name);
      movie.addToList(name, name.length);
    }
    expect(movie.tags).toEqual(['noir']);
    expect(JSON.stringify(movie.lists)).toBe('[{"name":"noir","position":6}]');
    movie.removeTag('noir');
    movie.removeFromList('noir');
    expect(movie.toJSON()).toEqual({ id: 'h', title: 'Heat' });
  });

  it('leaves the original alone when a copy changes', () => {
    const movie = heat({ tags: ['a'] });
    movie.copy().addTag('b');
    expect(movie.tags).toEqual(['a']);
  });

  it('hydrates its nested parts', () => {
    const movie = heat({ viewings: [{ rewatch: 'false' }], lists: [{ name: 'Best' }] });
    expect(movie.viewings).toEqual([new Viewing()]);
    expect(movie.lists[0]).toBeInstanceOf(ListEntry);
  });

  it('names the field that breaks a rule', () => {
    expect(() => heat({ viewings: [{ date: '2023-02-29' }] })).toThrowError(
      /^viewings.0.date must be a date/,
    );
    expect(() => heat({ length: 60_001 })).toThrowError(
      /^length must be a whole number from 0 to 60,000/,
    );
    expect(() => heat({ kind: 'opera' })).toThrowError(/^kind must be one of/);
  });

  it('serializes a zero, and no default', () => {
    expect(heat({ length: 0, genres: [], ids: {}, watched: false }).toJSON()).toEqual({
      id: 'h',
      title: 'Heat',
      length: 0,
    });
  });
});
