import { hydrate } from '@kit/rich-models/hydrate';
import { Movie } from '../movie';
import { deleteViewing, logViewing, reviseViewing } from './log-viewing';

const TODAY = '2025-03-09';
const seen = (date, rating) => ({ date, rating, rewatch: false, review: null });
const MAY = seen('2024-05-01', 3);
const movieWith = (fields = {}) =>
  hydrate({ id: 'a', title: 'A', rating: 3, watchlist: true, viewings: [MAY], ...fields }, Movie);
const viewingsOf = (movie: Movie) => movie.viewings.map((viewing) => ({ ...viewing }));

describe('logViewing', () => {
  function after(viewing, fields = {}) {
    const movie = movieWith(fields);
    logViewing(movie, viewing, TODAY);
    return [movie.rating, movie.watchlist, movie.watched];
  }

  it('rates the movie and takes it off the watchlist', () => {
    expect(after(seen(TODAY, 5))).toEqual([5, false, true]);
  });

  it('keeps the rating when the viewing has none', () => {
    expect(after(seen(TODAY, null))).toEqual([3, false, true]);
  });

  it('lets an older viewing fill a blank, and no more', () => {
    expect(after(seen('2001-01-01', 5))).toEqual([3, true, true]);
    expect(after(seen(null, 5), { rating: null })).toEqual([5, true, true]);
  });
});

describe('reviseViewing', () => {
  it('changes the rating of the movie only if it came from that viewing', () => {
    const ratings = [3, 1].map((rating) => {
      const movie = movieWith({ rating });
      reviseViewing(movie, MAY, { ...MAY, rating: 4 }, TODAY);
      expect(viewingsOf(movie)).toEqual([{ ...MAY, rating: 4 }]);
      return movie.rating;
    });
    expect(ratings).toEqual([4, 1]);
  });

  it('keeps what was written when the viewing has gone meanwhile', () => {
    const movie = movieWith({ viewings: [] });
    reviseViewing(movie, MAY, { ...MAY, review: 'Mine' }, TODAY);
    expect(viewingsOf(movie)).toEqual([{ ...MAY, review: 'Mine' }]);
  });
});

describe('deleteViewing', () => {
  it('deletes one of two that are alike, and none that differs', () => {
    const movie = movieWith({ viewings: [MAY, MAY] });
    deleteViewing(movie, MAY);
    deleteViewing(movie, seen(TODAY, 3));
    expect(viewingsOf(movie)).toEqual([MAY]);
  });
});
