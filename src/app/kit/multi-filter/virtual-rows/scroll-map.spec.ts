import { rowsThatFit, ScrollMap } from './scroll-map';

describe('rowsThatFit', () => {
  it('keeps under a cap in CSS pixels and one in device pixels', () => {
    expect([1, 2, 3, 8].map((ratio) => rowsThatFit(60, ratio))).toEqual([
      133_333, 133_333, 88_888, 33_333,
    ]);
  });
});

describe('ScrollMap', () => {
  // Its edges are 20 lines each.
  const map = new ScrollMap(5000, 1000);

  it('skips nothing in a list that fits', () => {
    const short = new ScrollMap(300, 1000);
    expect([short.lines, short.excess, short.skippedAt(299)]).toEqual([300, 0, 0]);
    expect([short.afterLeap(0, 0, 299), short.runsOut(0, 299)]).toEqual([0, false]);
    expect(new ScrollMap(0, Infinity).skippedAt(0)).toBe(0);
  });

  it('skips none at the top, all at the bottom and evenly between', () => {
    expect([0, 20, 22, 2500, 4978, 4980, 4999].map((index) => map.skippedAt(index))).toEqual([
      0, 0, 2, 2000, 3998, 4000, 4000,
    ]);
  });

  it('gives every row a line at which the element does not run out', () => {
    const stranded = Array.from({ length: 5000 }, (_, index) => index).filter((index) => {
      const line = index - map.skippedAt(index);
      return line < 0 || line >= 1000 || map.runsOut(map.skippedAt(index), line);
    });
    expect(stranded).toEqual([]);
  });

  it('covers half of the rows ahead in a leap over half of the lines ahead', () => {
    expect(map.afterLeap(1000, 420, 220)).toBe(500);
    expect(map.afterLeap(1000, 420, 700)).toBe(2500);
    expect([map.afterLeap(0, 0, 500), map.afterLeap(4000, 999, 500)]).toEqual([2000, 2000]);
  });

  it('arrives at an end by a leap into its edge, or within it', () => {
    expect([map.afterLeap(1000, 420, 20), map.afterLeap(30, 15, 2)]).toEqual([0, 0]);
    expect([map.afterLeap(1000, 420, 980), map.afterLeap(30, 985, 990)]).toEqual([4000, 4000]);
  });

  it('runs out in the outer half of an edge, unless the list ends there too', () => {
    expect([9, 10, 990, 991].map((line) => map.runsOut(1, line))).toEqual([
      true,
      false,
      false,
      true,
    ]);
    expect([map.runsOut(0, 9), map.runsOut(4000, 991)]).toEqual([false, false]);
  });
});
