import { hydrate } from '@kit/rich-models/hydrate';
import { Movie } from '../movie';
import { parseQuery } from '../query/movie-query';
import { finish } from '@platform/steps';
import { moved, moviesIn } from './list-order';
import { summariseFilter, summariseLists } from './list-summaries';

const MOVIES = Object.entries({ Z: null, D: 40, B: 2, Y: null, A: 0, C: 3, E: 50 }).map(
  ([title, position], index) =>
    hydrate(
      {
        id: title,
        title,
        watched: index < 2,
        rating: index < 2 ? index + 1 : null,
        lists: [{ name: 'Best', position }],
      },
      Movie,
    ),
);
const lettersOf = (movies: readonly Movie[]) => movies.map(({ title }) => title).join('');

describe('a list’s order', () => {
  it('goes by position, and then by title', () => {
    expect(lettersOf(moviesIn('Best', MOVIES))).toBe('ABCDEYZ');
    expect(moviesIn('best', MOVIES)).toEqual([]);
  });

  it('moves any item to any place', () => {
    const items = [...'abcd'];
    for (const from of items.keys()) {
      for (const to of items.keys()) {
        const expected = items.toSpliced(from, 1).toSpliced(to, 0, items[from]);
        expect(moved(items, { from, to })).toEqual(expected);
      }
    }
  });
});

describe('a summary', () => {
  it('counts a list, and shows its first five', () => {
    const { count, watched, covers } = finish(summariseLists(MOVIES)).get('Best');
    expect([count, watched, lettersOf(covers)]).toEqual([7, 2, 'ABCDE']);
  });

  it('shows the best-rated matches of a filter', () => {
    const { query } = parseQuery({ status: 'watched' });
    expect(lettersOf(finish(summariseFilter(MOVIES, query)).covers)).toBe('DZ');
  });
});
