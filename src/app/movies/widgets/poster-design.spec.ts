import { creditOf, designPoster } from './poster-design';

const sizeOf = (title) => parseFloat(designPoster(title, 2000).style['--title-size']);

describe('designPoster', () => {
  it('gives a movie the same design each time, and its remake another', () => {
    expect(designPoster('Dune', 1984)).toEqual(designPoster('Dune', 1984));
    expect(designPoster('Dune', 1984)).not.toEqual(designPoster('Dune', 2021));
  });

  it('makes neighbours on a wall look unlike each other', () => {
    const looks = Array.from({ length: 40 }, (_, part) => {
      const { classes, style } = designPoster(`Rocky ${part}`, null);
      return classes + style['--ground'];
    });
    expect(new Set(looks).size).toBeGreaterThan(36);
  });

  it('sets a long word or a long title smaller, but never too small to read', () => {
    expect(sizeOf('Koyaanisqatsi')).toBeLessThan(sizeOf('Up'));
    expect(sizeOf('On a Day of No Sun at All in the Far West')).toBeLessThan(sizeOf('Up'));
    expect(sizeOf('word '.repeat(500))).toBe(7.5);
  });
});

describe('creditOf', () => {
  it('shortens names only where they would be cut off', () => {
    const credits = [
      'Spike Lee',
      'Francis Ford Coppola',
      'Guillermo del Toro',
      'Robert Downey Jr.',
      'Park Chan-wook',
      'Joel Coen|Ethan Coen',
    ];
    expect(credits.map((names) => creditOf(names.split('|')))).toEqual([
      'Spike Lee',
      'Coppola',
      'del Toro',
      'Downey Jr.',
      'Park Chan-wook',
      'Coen',
    ]);
  });
});
