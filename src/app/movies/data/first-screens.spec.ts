import { TestBed } from '@angular/core/testing';
import { hydrate } from '@kit/rich-models/hydrate';
import { Preferences } from '@platform/preferences';
import { Movie } from '../domain/movie';
import { FirstScreens } from './first-screens';

describe('FirstScreens', () => {
  const heat = hydrate({ id: 'heat', title: 'Heat', notes: 'A long note' }, Movie);
  const screen = { total: 20_000, count: 1, movies: [heat] };
  let screens;

  beforeEach(() => (screens = TestBed.inject(FirstScreens)));
  afterEach(() => screens.forget());

  it('gives back models, without what no row shows', () => {
    screens.keep('/movies', screen);
    const { total, count, movies } = screens.at('/movies');
    expect([total, count, movies[0].title, movies[0].notes]).toEqual([20_000, 1, 'Heat', null]);
    expect(movies[0]).toBeInstanceOf(Movie);
  });

  it('keeps the home page and the last other view', () => {
    const urls = ['/movies', '/movies?q=a', '/movies?q=b'];
    for (const url of urls) screens.keep(url, screen);
    expect(urls.map((url) => screens.at(url) !== null)).toEqual([true, false, true]);
  });

  it('has nothing where what is stored is no screen', () => {
    const damaged = [7, 'text', { movies: 3 }, { total: 1, count: 2, movies: [] }];
    for (const value of [...damaged, { total: 1, count: 1, movies: [7] }]) {
      TestBed.inject(Preferences).store('firstScreens', { '/movies': value });
      expect(screens.at('/movies')).withContext(JSON.stringify(value)).toBeNull();
    }
  });
});
