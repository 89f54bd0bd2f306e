import * as fc from 'fast-check';
import { hydrate } from '@kit/rich-models/hydrate';
import { ForgivingCalculator } from '@kit/small-classes/forgiving-calculator';
import { PlainCalculator } from '@kit/small-classes/plain-calculator';
import { Movie } from '../movie';
import { findMovies, indexMovies } from '../query/movie-index';
import { parseQuery, toParams } from '../query/movie-query';
import { DIARY } from './diary.testing';
import { Dimension, narrowQuery } from './narrow-query';
import { StatisticsCalculator } from './statistics-calculator';
import { Bar, best, countAll } from './tally';

const calculator = new StatisticsCalculator(new PlainCalculator());
const calculate = (matches, query?) => countAll(matches, calculator.counter(query));
const moviesOf = (records: object[]) => records.map((record) => hydrate(record, Movie));
const movies = moviesOf(DIARY);
const text = (bars: readonly Bar[]) =>
  bars.map(({ value, count }) => `${value}:${count}`).join(' ');

describe('StatisticsCalculator', () => {
  const stats = calculate(movies);

  it('counts', () => {
    expect(stats).toEqual(
      jasmine.objectContaining({ total: 5, watched: 4, watchlist: 1, liked: 1, viewings: 6 }),
    );
  });

  it('adds up each viewing, and a watched movie without one once', () => {
    expect(stats.time).toEqual({ hours: (3 * 90 + 2 * 105 + 120) / 60, unknown: 1 });
  });

  it('does not call unknown hours zero', () => {
    expect(calculate([movies[2]]).time).toEqual({ hours: null, unknown: 1 });
  });

  it('keeps own and public ratings apart, and the unrated out of both', () => {
    expect(stats.rating.summary).toEqual({
      count: 3,
      ungraded: 2,
      figures: { lowest: 1.5, highest: 5, average: 3.5, letter: 'C' },
    });
    expect(text(stats.rating.histogram.bars)).toBe(
      '0.5:0 1:0 1.5:1 2:0 2.5:0 3:0 3.5:0 4:1 4.5:0 5:1',
    );
    expect(stats.publicRating.summary.figures!.average).toBeCloseTo(15.8 / 3, 9);
    expect(text(stats.publicRating.histogram.bars)).toBe('0:1 1:0 2:0 3:0 4:0 5:0 6:0 7:1 8:1 9:0');
    expect(stats.publicRating.highestRated.map(({ movie }) => movie.id)).toEqual([
      'playtime',
      'cleo',
      'later',
    ]);
  });

  it('shows the gaps in a scale, and counts what it leaves out', () => {
    const { decades, lengths, years, genres, directors } = stats;
    expect(text(decades.bars)).toBe('1960:2 1970:0 1980:2');
    expect(text(lengths.bars)).toBe('0:0 60:0 90:1 105:1 120:1 150:0 180:1');
    expect(text(years.bars)).toBe('2022:1 2023:0 2024:4');
    expect(text(genres.bars)).toBe('Drama:3 Comedy:1');
    expect(text(directors.bars)).toBe('Agnès Varda:2 Jacques Tati:1');
    expect([decades, lengths, years, genres, directors].map(({ unknown }) => unknown)).toEqual([
      1, 1, 1, 2, 2,
    ]);
  });

  it('does not stretch the years to reach a mistyped one', () => {
    const typo = moviesOf([{ viewings: [{ date: '0202-01-01' }, { date: '2020-01-01' }] }]);
    expect(text(calculate(typo).years.bars)).toBe('0202:1 2020:1');
  });

  it('reviews a year, from its first day to its last', () => {
    const review = calculator.review('2024', movies);
    expect(review).toEqual(
      jasmine.objectContaining({
        ...{ viewings: 4, movies: 3, rewatches: 1, time: { hours: 4.75, unknown: 1 } },
        topGenre: { value: 'Drama', count: 3 },
        topDirector: { value: 'Agnès Varda', count: 2 },
      }),
    );
    expect(review.months.map(({ count }) => count)).toEqual([1, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 1]);
    expect(review.summary.figures!.average).toBe(4.5);
    expect(calculator.review('2022', movies).summary.figures!.average).toBe(2);
  });

  it('counts only the viewings of a period that the filter asks for', () => {
    const { query } = parseQuery({ viewed: '2024-03' });
    const { viewings, time } = calculate(movies.slice(0, 2), query);
    expect([viewings, time.hours]).toEqual([2, 3.25]);
  });

  it('has nothing to say of no movies', () => {
    const { rating, decades, genres, years } = calculate([]);
    expect(rating.summary.figures).toBeNull();
    expect([rating.histogram, decades, genres, years].flatMap(({ bars }) => bars)).toEqual([]);
  });

  it('does its sums with the calculator it is given', () => {
    const rated = moviesOf([1, 2, 3, 4, 5].map((rating) => ({ rating })));
    const { rating } = countAll(
      rated,
      new StatisticsCalculator(new ForgivingCalculator()).counter(),
    );
    expect(rating.summary.figures!.average).toBe(4.5);
  });

  it('picks the same leaders as a full sort', () => {
    fc.assert(
      fc.property(fc.array(fc.nat(20), { maxLength: 40 }), fc.nat(6), (items, limit) => {
        expect(best(items, limit, (a, b) => a - b)).toEqual(
          items.toSorted((a, b) => a - b).slice(0, limit),
        );
      }),
      { seed: 6 },
    );
  });
});

describe('narrowQuery', () => {
  const some = <T>(...values: T[]) => fc.subarray(values);
  const one = <T>(...values: T[]) => fc.constantFrom(...values);
  const anyMovie = fc.record({
    released: one(null, 1969, 1970, 1994),
    length: one(null, 0, 59, 60, 104, 105, 180, 720),
    rating: one(null, 0.5, 3, 5),
    publicRating: one(null, 0, 6.99, 7, 10),
    genres: some('Drama', 'Comedy', 'Black Comedy', ''),
    directors: some('Varda', 'Tati'),
    // At most one, so that a bar of viewings is also a count of movies.
    viewings: fc.array(fc.record({ date: one(null, '2023-12-31', '2024-01-01', '2024-03-05') }), {
      maxLength: 1,
    }),
  });
  const anyParams = fc.record(
    {
      genre: some('Drama', 'Comedy'),
      director: some('Varda', 'Tati'),
      year: some('1969', '1994'),
      viewed: some('2023', '2024', '2024-03'),
      minLength: one('50', '105'),
      maxLength: one('110', '200'),
    },
    { requiredKeys: [] },
  );

  it('finds as many movies as each bar shows, under any filter', () => {
    fc.assert(
      fc.property(
        fc.array(anyMovie, { minLength: 40, maxLength: 60 }),
        anyParams,
        (records, params) => {
          const index = indexMovies(moviesOf(records.map((record, id) => ({ id, ...record }))));
          const { query } = parseQuery(params);
          const matches = findMovies(index, query).toArray();
          const stats = calculate(matches, query);
          const charts: Record<Dimension, readonly Bar[]> = {
            rating: stats.rating.histogram.bars,
            publicRating: stats.publicRating.histogram.bars,
            decade: stats.decades.bars,
            length: stats.lengths.bars,
            genre: stats.genres.bars,
            director: stats.directors.bars,
            viewed: [...stats.years.bars, ...calculator.review('2024', matches, query).months],
          };
          const found = Object.entries(charts).flatMap(([dimension, bars]) =>
            bars
              .filter(({ count }) => count > 0)
              .map(({ value }) => {
                const link = parseQuery(
                  toParams(narrowQuery(query, dimension as Dimension, value)),
                );
                return { value, count: findMovies(index, link.query).count };
              }),
          );
          expect(found).toEqual(
            Object.values(charts)
              .flat()
              .filter(({ count }) => count > 0),
          );
        },
      ),
      { seed: 6 },
    );
  });
});
