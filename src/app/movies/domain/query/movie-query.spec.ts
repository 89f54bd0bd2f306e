import { describeFilters, EVERYTHING, parseQuery, toParams, withoutFilters } from './movie-query';

describe('a movie query', () => {
  const params = {
    q: 'a&b "c"',
    genre: ['Comedy', 'Sci-Fi, soft'],
    year: ['2004'],
    decade: ['1990'],
    rating: ['4.5'],
    status: ['liked'],
    viewed: ['2024-03'],
    list: ['Night drives'],
    minLength: '0',
    maxLength: '120',
    sort: '-released',
  };

  it('survives the trip through its parameters', () => {
    const { query, ignored } = parseQuery(params);
    expect(ignored).toEqual([]);
    expect(toParams(query)).toEqual(params);
  });

  it('reads other spellings of the same thing, once', () => {
    const { query } = parseQuery({
      decade: ['1990s', '1990'],
      rating: '4.0',
      status: 'Liked',
      sort: '-year',
      tag: '',
    });
    expect(toParams(query)).toEqual({
      decade: ['1990'],
      rating: ['4'],
      status: ['liked'],
      sort: '-released',
    });
  });

  for (const nonsense of [
    'year=soon',
    'year=0x7d4',
    'decade=1995',
    'rating=7',
    'rating=3.2',
    'status=lost',
    'kind=opera',
    'viewed=2024-13',
    'minLength=-5',
    'maxLength=long',
    'sort=constructor',
    'genres=Drama',
  ]) {
    it(`ignores ${nonsense}, says so, and keeps the rest`, () => {
      const [name, value] = nonsense.split('=');
      expect(parseQuery({ [name]: value, genre: 'Drama' })).toEqual({
        query: { ...EVERYTHING, genre: ['Drama'] },
        ignored: [nonsense],
      });
    });
  }

  it('ignores the second end of a range that is upside down', () => {
    expect(parseQuery({ minLength: '120', maxLength: '90' }).ignored).toEqual(['maxLength=90']);
  });

  it('describes each filter, with the query that is left without it', () => {
    const filters = describeFilters(parseQuery(params).query);
    expect(filters.map(({ label }) => label)).toEqual([
      'Comedy',
      'Sci-Fi, soft',
      '2004',
      '1990s',
      '4.5 stars',
      'Liked',
      'Viewed: March 2024',
      'List: Night drives',
      'At least 0 min',
      'At most 120 min',
      '“a&b "c"”',
    ]);
    expect(toParams(filters[0].without)).toEqual({ ...params, genre: ['Sci-Fi, soft'] });
  });

  it('keeps the sort when its filters are cleared', () => {
    expect(toParams(withoutFilters(parseQuery(params).query))).toEqual({ sort: '-released' });
  });
});
