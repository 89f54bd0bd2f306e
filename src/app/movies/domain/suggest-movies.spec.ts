import { hydrate } from '@kit/rich-models/hydrate';
import { Movie } from './movie';
import { finish } from '@platform/steps';
import { splitYear, suggestMovies } from './suggest-movies';

const MOVIES = [
  { title: 'Theatre of Blood', released: 1973 },
  { title: 'Body Heat', released: 1981 },
  { title: 'Heathers', released: 1988 },
  { title: 'Heat', released: 1995 },
  { title: 'The Heat', released: 2013, watchlist: true },
  { title: 'Amélie', originalTitle: 'Le Fabuleux Destin', released: 2001 },
  { title: '1917', released: 2019 },
  { title: 'The Immigrant', released: 1917 },
].map((record) => hydrate({ id: record.title, ...record }, Movie));

const suggest = (typed: string) => finish(suggestMovies(MOVIES, typed)).map(({ title }) => title);

describe('suggestMovies', () => {
  it('ranks a whole title, its start, a word and a part, and the watchlist among equals', () => {
    expect(suggest('heat')).toEqual([
      'The Heat',
      'Heat',
      'Heathers',
      'Body Heat',
      'Theatre of Blood',
    ]);
  });

  it('narrows by a year, with or without brackets', () => {
    expect([suggest('heat 1995'), suggest('Heat (1995)')]).toEqual([['Heat'], ['Heat']]);
  });

  it('takes a number for a title before a year', () => {
    expect(suggest('1917')[0]).toBe('1917');
  });

  it('ignores accents, and knows original titles', () => {
    expect([suggest('ame'), suggest('destin')]).toEqual([['Amélie'], ['Amélie']]);
  });

  it('offers the watchlist until something is typed', () => {
    expect(suggest(' ')).toEqual(['The Heat']);
  });
});

describe('splitYear', () => {
  it('takes only a possible year in brackets', () => {
    expect([' Heat (1995)', 'Blade Runner 2049', 'Room (0237)'].map(splitYear)).toEqual([
      { title: 'Heat', released: 1995 },
      { title: 'Blade Runner 2049', released: null },
      { title: 'Room (0237)', released: null },
    ]);
  });
});
