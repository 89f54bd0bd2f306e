import * as fc from 'fast-check';
import { distinctOptions } from '../column-index/distinct-options';
import { sortKeys } from './sort-text';

describe('sortKeys', () => {
  it('gives the order of a plain sort', () => {
    const key = fc.string({ unit: fc.constantFrom('a', 'b', ' ', '\0', '侍'), maxLength: 6 });
    fc.assert(
      fc.property(fc.array(key, { maxLength: 80, size: 'max' }), (keys) => {
        expect(Array.from(sortKeys(keys), (position) => keys[position])).toEqual(keys.toSorted());
      }),
      { seed: 7 },
    );
  });

  it('copes with very long equal keys', () => {
    const long = 'a'.repeat(50_000);
    expect(Array.from(sortKeys([`${long}b`, long, long]))).toEqual([1, 2, 0]);
  });
});

describe('distinctOptions', () => {
  const items = [
    { genres: ['western', 'Épopée'], year: 2014 },
    { genres: ['Zombie', 'western'], year: 999 },
    { genres: [], year: null },
  ];

  it('gives each value once, in order, without the unknown', () => {
    expect(distinctOptions(items, (item) => item.genres)).toEqual(['Épopée', 'western', 'Zombie']);
    expect(distinctOptions(items, (item) => item.year)).toEqual([999, 2014]);
  });
});
