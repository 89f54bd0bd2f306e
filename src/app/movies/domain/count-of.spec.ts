import { countOf, formatCount } from './count-of';

describe('countOf', () => {
  it('groups digits as English does', () => {
    for (const count of [0, 999, 1000, 60_000, 250_000, 1_234_567]) {
      expect(formatCount(count)).toBe(count.toLocaleString('en'));
    }
  });

  it('has a singular for one only', () => {
    expect([0, 1, 3200].map((count) => countOf(count, 'movie'))).toEqual([
      '0 movies',
      '1 movie',
      '3,200 movies',
    ]);
  });
});
