import * as fc from 'fast-check';
import { fold } from '@kit/multi-filter/text/fold';
import { sortKeyOf } from '@kit/multi-filter/text/sort-text';
import { hydrate } from '@kit/rich-models/hydrate';
import { Movie } from '../movie';
import { findMovies, indexMovies } from './movie-index';
import { parseQuery } from './movie-query';

const WORDS = ['Léon', 'leon', 'the', 'Théâtre', 'a', 'Rocky 2', 'Rocky 10', '七人', 'Straße', '!'];
const GENRES = ['Comedy', 'Black Comedy', 'Drama', 'Western'];
const PEOPLE = ['Agnès Varda', 'Ang Lee', 'Spike Lee', 'Øystein'];
const NAMES = ['a', 'b', 'constructor'];
const YEARS = [1989, 1990, 1999, 2004];
const DAYS = ['2023-12-31', '2024-03-01', '2024-03-09'];

const oneOf = (values) => fc.constantFrom<unknown>(...values);
const someOf = (values) => fc.array(oneOf(values), { maxLength: 3 });
const phrase = fc.array(oneOf(WORDS), { minLength: 1, maxLength: 3 }).map((all) => all.join(' '));

const fields = fc.record({
  title: phrase,
  originalTitle: fc.option(phrase),
  released: fc.option(oneOf(YEARS)),
  genres: someOf(GENRES),
  directors: someOf(PEOPLE),
  tags: someOf(NAMES),
  length: fc.option(oneOf([0, 9, 90, 120])),
  rating: fc.option(oneOf([0.5, 4, 5])),
  publicRating: fc.option(oneOf([0, 6.9, 7, 7.9])),
  kind: oneOf(['movie', 'short']),
  watched: fc.boolean(),
  watchlist: fc.boolean(),
  liked: fc.boolean(),
  viewings: fc.array(fc.record({ date: fc.option(oneOf(DAYS)) }), { maxLength: 2 }),
  lists: fc.array(fc.record({ name: oneOf(NAMES), position: fc.option(fc.nat(12)) }), {
    maxLength: 2,
  }),
});

// Written apart from the product's definitions, so that a fault in those shows too.
const VALUES = {
  genre: (movie) => movie.genres,
  year: (movie) => [movie.released],
  decade: (movie) => [movie.released && Math.floor(movie.released / 10) * 10],
  director: (movie) => movie.directors,
  rating: (movie) => [movie.rating],
  publicRating: (movie) => (movie.publicRating === null ? [] : [Math.trunc(movie.publicRating)]),
  status: (movie) =>
    ['watched', 'watchlist', 'liked']
      .filter((flag) => movie[flag])
      .concat(movie.watched ? [] : ['unwatched']),
  viewed: (movie) => movie.viewings.flatMap(({ date }) => [date?.slice(0, 4), date?.slice(0, 7)]),
  kind: (movie) => [movie.kind],
  tag: (movie) => movie.tags,
  list: (movie) => movie.lists.map(({ name }) => name),
};
const CHOICES = {
  genre: [...GENRES, 'Opera'],
  year: YEARS,
  decade: [1980, 1990, 2000],
  director: PEOPLE,
  rating: [0.5, 4, 5],
  publicRating: [0, 6, 7],
  status: ['watched', 'unwatched', 'watchlist', 'liked'],
  viewed: ['2023', '2024', '2024-03'],
  kind: ['movie', 'short'],
  tag: NAMES,
  list: NAMES,
};
const SORTS = ['title', 'released', 'length', 'rating', 'publicRating', 'genres', 'directors'];

const parameter = fc.oneof(
  ...Object.entries(CHOICES).map(([name, values]) =>
    fc.tuple(fc.constant(name), someOf(values.map(String))),
  ),
  fc.tuple(oneOf(['minLength', 'maxLength']), oneOf(['0', '90', '100'])),
  {
    weight: 6,
    arbitrary: fc.tuple(
      fc.constant('q'),
      oneOf(['l', 'le', 'LEE', 'lee É', 'e l', '七', 'ss', '1', ' ']),
    ),
  },
  {
    weight: 6,
    arbitrary: fc.tuple(fc.constant('sort'), oneOf(SORTS.flatMap((name) => [name, `-${name}`]))),
  },
);
const step = fc.record({
  change: oneOf(['nothing', 'nothing', 'add', 'edit', 'remove']),
  place: fc.nat(),
  fields,
  parameters: fc.array(parameter, { maxLength: 4 }),
});

const holds = (movie, name, value) => VALUES[name](movie).map(String).includes(String(value));

function naiveFilter(movies, query) {
  return movies.filter((movie) => {
    const text = fold(`${movie.title} ${movie.originalTitle ?? ''} ${movie.directors.join(' ')}`);
    return (
      fold(query.q)
        .split(' ')
        .every((word) => text.includes(word)) &&
      (query.minLength === null || (movie.length !== null && movie.length >= query.minLength)) &&
      (query.maxLength === null || (movie.length !== null && movie.length <= query.maxLength)) &&
      Object.keys(VALUES).every(
        (name) => !query[name].length || query[name].some((value) => holds(movie, name, value)),
      )
    );
  });
}

function naiveSort(movies, { sort, list }) {
  const keyOf = (value) => (typeof value === 'string' ? sortKeyOf(value) : value);
  const compare = (a, b) => (a < b ? -1 : +(a > b));
  const byTitle = movies.toSorted(
    (a, b) =>
      compare(keyOf(a.title), keyOf(b.title)) || a.released - b.released || compare(a.id, b.id),
  );
  if (sort?.field === 'title') return sort.descending ? byTitle.reverse() : byTitle;
  if (!sort && list.length !== 1) return byTitle;
  const valueOf = (movie) =>
    (sort
      ? [movie[sort.field]].flat()[0]
      : movie.lists.find(({ name }) => name === list[0]).position) ?? null;
  const known = byTitle.filter((movie) => valueOf(movie) !== null);
  known.sort((a, b) => compare(keyOf(valueOf(a)), keyOf(valueOf(b))) * (sort?.descending ? -1 : 1));
  return [...known, ...byTitle.filter((movie) => valueOf(movie) === null)];
}

describe('the movie index', () => {
  it('filters, counts and sorts as a naive search does, also after edits', () => {
    let rowsCompared = 0;
    fc.assert(
      fc.property(
        fc.array(fields, { maxLength: 40, size: 'max' }),
        fc.array(step, { minLength: 1, maxLength: 10 }),
        (initial, steps) => {
          let made = 0;
          const make = (data, id = `m${made++}`) => hydrate({ id, ...data }, Movie);
          let movies = initial.map((data) => make(data));
          let index = indexMovies(movies);

          for (const { change, place, fields, parameters } of steps) {
            const at = place % (movies.length || 1);
            if (change === 'add') movies = movies.toSpliced(at, 0, make(fields));
            if (change === 'edit') movies = movies.toSpliced(at, 1, make(fields, movies[at]?.id));
            if (change === 'remove') movies = movies.toSpliced(at, 1);
            index = index.update(movies);

            const { query } = parseQuery(Object.fromEntries(parameters));
            const found = findMovies(index, query);
            const expected = naiveSort(naiveFilter(movies, query), query);
            const same = (a, b) => {
              if (String(a) !== String(b)) throw new Error(`${a} is not ${b}`);
            };
            same(found.count, expected.length);
            same(
              found.toArray().map((movie) => movies.indexOf(movie)),
              expected.map((movie) => movies.indexOf(movie)),
            );
            for (const [name, values] of Object.entries(CHOICES)) {
              const others = naiveFilter(movies, { ...query, [name]: [] });
              const counts = found.facet(name as never);
              for (const value of values) {
                same(counts.of(value), others.filter((movie) => holds(movie, name, value)).length);
              }
            }
            rowsCompared += expected.length;
          }
        },
      ),
      { seed: 1895, numRuns: 200 },
    );
    expect(rowsCompared).toBeGreaterThan(5000);
  });

  it('searches title, original title and director, in any order, case and accents', () => {
    const index = indexMovies([
      hydrate({ id: '1', title: 'Léon', directors: ['Luc Besson'] }, Movie),
      hydrate({ id: '2', title: 'Spirited Away', originalTitle: 'Sen to Chihiro' }, Movie),
    ]);
    const ids = (q) =>
      findMovies(index, parseQuery({ q }).query)
        .toArray()
        .map(({ id }) => id);
    expect(ids('besson LEON')).toEqual(['1']);
    expect(ids('chihiro away')).toEqual(['2']);
    expect(ids('leon away')).toEqual([]);
  });
});
