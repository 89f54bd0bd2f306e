import { hydrate } from '@kit/rich-models/hydrate';
import { Movie } from '../movie';
import { parseQuery } from '../query/movie-query';
import { DIARY } from '../statistics/diary.testing';
import { finish } from '@platform/steps';
import { buildDiary } from './build-diary';
import { daysBefore, daysOf, weekdayOf } from './calendar';

const movies = DIARY.map((record) => hydrate(record, Movie));
const diaryFor = (params = {}) => finish(buildDiary(movies, parseQuery(params).query));
const linesFor = (params = {}) =>
  diaryFor(params).rows.map((row) =>
    'month' in row ? `${row.month}: ${row.count}` : `${row.viewing.date} ${row.movie.id}`,
  );

describe('buildDiary', () => {
  it('puts viewings under their months, newest first and the undated last', () => {
    expect(linesFor()).toEqual([
      ...['2024-12: 1', '2024-12-31 cleo'],
      ...['2024-03: 2', '2024-03-20 vagabond', '2024-03-01 cleo'],
      ...['2024-01: 1', '2024-01-01 playtime'],
      ...['2022-01: 1', '2022-01-01 cleo'],
      ...['null: 1', 'null vagabond'],
    ]);
  });

  it('knows where each year, month and day begins', () => {
    const { places, years } = diaryFor();
    expect(years).toEqual(['2024', '2022']);
    expect(['2024', '2024-03', '2024-03-01', ''].map((period) => places.get(period))).toEqual([
      { row: 0, count: 4 },
      { row: 2, count: 2 },
      { row: 4, count: 1 },
      { row: 9, count: 1 },
    ]);
  });

  it('keeps only the viewings of a period, not every viewing of a movie seen in it', () => {
    expect(linesFor({ viewed: '2022' })).toEqual(['2022-01: 1', '2022-01-01 cleo']);
  });

  it('counts and offers the whole diary, whatever the filter', () => {
    const { count, total, choices } = diaryFor({ genre: 'Comedy' });
    expect([count, total]).toEqual([1, 6]);
    expect(choices.get('decade')).toEqual(new Set([1960, 1980]));
  });

  it('can be paused many times in a large library', () => {
    const steps = buildDiary(Array(10_000).fill(movies[0]), parseQuery({}).query);
    expect([...steps].length).toBeGreaterThan(20);
  });
});

describe('the calendar', () => {
  it('has leap days, and weeks that begin on Monday', () => {
    expect(['2024-02', '2100-02'].map((month) => daysOf(month).length)).toEqual([29, 28]);
    expect(['2024-01-01', '2024-03-31'].map(weekdayOf)).toEqual([0, 6]);
    expect(daysBefore('2024-03-01', 1)).toBe('2024-02-29');
  });
});
