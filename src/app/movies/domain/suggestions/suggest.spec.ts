import { hydrate } from '@kit/rich-models/hydrate';
import { finish } from '@platform/steps';
import { Movie } from '../movie';
import { candidatesAmong, rank as rankInSteps, roundOf } from './suggest';
import { Taste } from './taste';

const movie = (title, fields = {}) => hydrate({ id: title, title, ...fields }, Movie);
const by = (name, fields = {}) => movie(name, { directors: [name], ...fields });
const rated = (name, ...ratings) => ratings.map((rating) => by(name, { rating }));
const rank = (movies, taste, draw) => finish(rankInSteps(movies, taste, draw));
const tasteOf = (movies) => finish(Taste.of(movies));
const titles = (movies) => movies.map(({ title }) => title);

describe('a taste', () => {
  const taste = tasteOf([
    ...rated('Varda', 4.5, 4.5, 4, 5),
    ...rated('Once', 5),
    ...rated('Bay', 1, 2, 2, 3),
  ]);

  it('gives the true average and count as a reason', () => {
    expect(taste.reasonsFor(by('Varda'))).toEqual([
      jasmine.objectContaining({ trait: 'director', value: 'Varda', average: 4.5, count: 4 }),
    ]);
    expect(taste.reasonsFor(by('Bay'))).toEqual([]);
  });

  it('trusts four good ratings more than one perfect, and either more than the public', () => {
    const movies = [
      by('Bay', { publicRating: 9 }),
      by('Plain'),
      by('Acclaimed', { publicRating: 9 }),
      by('Once'),
      by('Varda', { publicRating: 6 }),
    ];
    expect(titles(rank(movies, taste, 0))).toEqual(['Varda', 'Once', 'Acclaimed', 'Plain', 'Bay']);
  });

  it('does not take a movie as evidence for itself', () => {
    expect(taste.reasonsFor(by('Once', { rating: 5 }))).toEqual([]);
  });

  it('has something to say after a single rating', () => {
    expect(tasteOf(rated('Varda', 5)).reasonsFor(by('Varda')).length).toBe(1);
  });

  it('goes by lists and decades where there are no directors or genres', () => {
    const noir = { released: 1947, lists: [{ name: 'Noir' }] };
    const bare = tasteOf([
      movie('A', { ...noir, rating: 5 }),
      movie('B', { released: 2011, rating: 2 }),
    ]);
    expect(bare.reasonsFor(movie('C', noir)).map(({ value }) => value)).toEqual(['Noir', '1940']);
  });
});

describe('suggestions', () => {
  it('come from the watchlist, or else from what is unseen, and are out', () => {
    const others = [
      movie('Seen', { watched: true }),
      movie('Rated', { rating: 3 }),
      movie('New'),
      movie('Announced', { watchlist: true, released: 2031 }),
    ];
    const again = movie('Again', { watchlist: true, watched: true });
    expect(candidatesAmong([...others, again], 2030)).toEqual({
      source: 'watchlist',
      movies: [again],
    });
    expect(candidatesAmong(others, 2030)).toEqual({ source: 'unwatched', movies: [others[2]] });
  });

  it('order equals by the draw', () => {
    const movies = [...'ABCDEFGH'].map((title) => movie(title));
    const orderOn = (draw) => titles(rank(movies, tasteOf([]), draw));
    expect(orderOn(1)).toEqual(orderOn(1));
    expect(orderOn(1)).not.toEqual(orderOn(2));
  });

  it('vary the directors of a round, and reach every movie once', () => {
    const ranked = ['A1', 'A2', 'A3', 'A4', 'B1'].map((title) =>
      movie(title, { directors: [title[0]] }),
    );
    expect([0, 1, 2].map((round) => titles(roundOf(ranked, round, 2)))).toEqual([
      ['A1', 'B1'],
      ['A2', 'A3'],
      ['A4'],
    ]);
  });
});
