import { inOwnSpelling, plainGenres } from './genres';
import { tidyDetails } from './tidy-details';

describe('genres', () => {
  const CASES: [string, string[]][] = [
    ['drama film', ['Drama']],
    ['romantic comedy', ['Comedy', 'Romance']],
    ['comedy-drama', ['Comedy', 'Drama']],
    ['Sci-Fi & Fantasy', ['Fantasy', 'Science Fiction']],
    ['Spaghetti Western', ['Western']],
    ['musical film', ['Musical']],
    ['live-action/animated film', ['Animation']],
    ['family drama', ['Drama']],
    ['alternate history film', []],
    ['film based on a novel', []],
    ['film', []],
  ];
  for (const [name, genres] of CASES) {
    it(`makes [${genres}] of “${name}”`, () => expect(plainGenres([name])).toEqual(genres));
  }

  it('follow the spelling that the library has', () => {
    const genres = ['Film Noir', 'Science Fiction'];
    expect(inOwnSpelling(genres, (genre) => genre === 'Sci-Fi')).toEqual(['Film Noir', 'Sci-Fi']);
  });
});

describe('tidying a reply', () => {
  it('drops what a movie could not hold', () => {
    const raw = { released: 19, length: Infinity, imdb: 'nm1', tmdb: '1x', directors: [' '] };
    expect(tidyDetails(raw)).toEqual({});
  });

  it('admits a poster only from the sources’ own hosts', () => {
    const admits = (posterUrl: string) => 'posterUrl' in tidyDetails({ posterUrl });
    expect(admits('https://thumb.wikimedia.org/a/330px-B.jpg')).toBeTrue();
    expect(admits('https://upload.wikimedia.org.example/a.jpg')).toBeFalse();
    expect(admits('https://image.tmdb.org@example.org/a.jpg')).toBeFalse();
    expect(admits('http://image.tmdb.org/a.jpg')).toBeFalse();
  });

  it('cuts a long description at a word', () => {
    const { description } = tidyDetails({ description: 'A\nword '.repeat(500) });
    expect(description).toMatch(/^(A word ){50,57}(A|A word)…$/);
  });
});
