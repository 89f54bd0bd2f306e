import * as fc from 'fast-check';
import { hydrate } from '@kit/rich-models/hydrate';
import { Movie } from '../movie';
import { fullerOf, mergePair, SET_ASIDE } from './merge-pair';

const movie = (id, fields = {}) => hydrate({ id, title: 'Heat', ...fields }, Movie);
const merged = (kept, other) => mergePair(movie('a', kept), movie('b', other));
const plain = (value) => JSON.parse(JSON.stringify(value));

describe('merging a pair', () => {
  it('fills blanks, and unites flags, tags, ids and notes', () => {
    const kept = { liked: true, tags: ['x'], ids: { imdb: 'tt1' }, notes: 'One' };
    const other = {
      kind: 'short',
      rating: 4,
      ratedOn: '2020-01-01',
      watched: true,
      tags: ['y'],
      ids: { tmdb: '2' },
      notes: 'Two',
      posterId: 'p',
    };
    expect(plain(merged(kept, other))).toEqual({
      ...other,
      id: 'a',
      title: 'Heat',
      liked: true,
      tags: ['x', 'y'],
      ids: { imdb: 'tt1', tmdb: '2' },
      notes: 'One\n\nTwo',
    });
  });

  it('writes down the values that had to give way', () => {
    const result = merged(
      { released: 1995, rating: 5, ids: { imdb: 'tt1' }, extra: { [SET_ASIDE]: 'length: 9' } },
      { title: 'Fuego', released: 1996, rating: 3, ids: { imdb: 'tt2' } },
    );
    expect([result.title, result.released, result.rating]).toEqual(['Heat', 1995, 5]);
    expect(result.extra[SET_ASIDE]).toBe(
      'length: 9\ntitle: Fuego\nyear: 1996\nrating: 3\nimdb id: tt2',
    );
  });

  it('does not let a movie’s TMDB number name a series', () => {
    const result = merged({ ids: { tmdb: '5' } }, { kind: 'series' });
    expect([result.kind, result.ids, result.extra]).toEqual([
      'series',
      {},
      { [SET_ASIDE]: 'tmdb id: 5' },
    ]);
  });

  it('makes one viewing of two sites’ records of a day, unless they disagree', () => {
    const date = '2020-01-01';
    const reviewsOf = (kept, other) =>
      merged({ viewings: kept }, { viewings: other }).viewings.map(({ rating, review }) => [
        rating,
        review,
      ]);
    expect(reviewsOf([{ date, rating: 4 }], [{ date, review: 'A' }])).toEqual([[4, 'A']]);
    expect(reviewsOf([{ date, review: 'A' }], [{ date, review: 'B' }]).length).toBe(2);
    expect(reviewsOf([{ date }], [{ date }, { date }]).length).toBe(2);
    expect(reviewsOf([{ date: null }], [{ date: null }]).length).toBe(2);
  });

  it('keeps every list, with both notes on a shared one', () => {
    const { lists } = merged(
      { lists: [{ name: 'Best', note: 'One' }] },
      { lists: [{ name: 'Best', position: 3, note: 'Two' }, { name: 'Crime' }] },
    );
    expect(plain(lists)).toEqual([
      { name: 'Best', position: 3, note: 'One\n\nTwo' },
      { name: 'Crime', position: null },
    ]);
  });

  it('prefers the entry with the user’s work to the one with more facts', () => {
    const [bare, facts, work] = [
      movie('a'),
      movie('b', { length: 170, released: 1995 }),
      movie('c', { rating: 4 }),
    ];
    expect([fullerOf([bare, facts]), fullerOf([facts, work]), fullerOf([work, facts])]).toEqual([
      facts,
      work,
      work,
    ]);
  });

  it('loses nothing of any two diaries', () => {
    const viewing = fc.record({
      date: fc.constantFrom(null, '2020-01-01', '2021-01-01'),
      rating: fc.constantFrom(null, 3, 4),
      review: fc.constantFrom(null, 'A', 'B'),
      rewatch: fc.boolean(),
    });
    const holds = (whole, part) =>
      whole.date === part.date &&
      ['rating', 'review', 'rewatch'].every(
        (field) => !part[field] || whole[field] === part[field],
      );
    const property = fc.property(fc.array(viewing), fc.array(viewing), (ones, others) => {
      const { viewings } = merged({ viewings: ones }, { viewings: others });
      expect(viewings.length).toBeGreaterThanOrEqual(Math.max(ones.length, others.length));
      expect(
        [...ones, ...others].filter((part) => !viewings.some((whole) => holds(whole, part))),
      ).toEqual([]);
    });
    fc.assert(property, { seed: 1995 });
  });
});
