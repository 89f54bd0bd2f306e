import { MovieRecord } from '../movie';
import { newId } from '../new-id';
import { mergeImport, MergeOptions } from './merge-import';

const HEAT = { id: 'own', title: 'Heat', released: 1995 };
const viewing = (date: string, rating: number | null = null) => ({
  date,
  rating,
  rewatch: false,
  review: null,
});

function merge(
  library: MovieRecord[],
  rows: Partial<MovieRecord>[],
  options: Partial<MergeOptions> = {},
) {
  const entries = rows.map((row, index) => ({
    file: 'a.csv',
    row: index + 1,
    record: { ...HEAT, id: '', ...row },
  }));
  const notes: string[] = [];
  const result = mergeImport(
    library,
    entries,
    { removeSample: true, replace: false, ...options },
    (_, cause) => notes.push(cause),
  );
  return { ...result, ...result.counts, notes: notes.join('\n') };
}

describe('matching', () => {
  const isSame = (own: Partial<MovieRecord>, row: Partial<MovieRecord>) =>
    merge([{ ...HEAT, ...own }], [row]).added === 0;

  it('goes by id before title', () => {
    expect(
      isSame({ ids: { imdb: 'tt1' } }, { title: 'Fuego', released: 1996, ids: { imdb: 'tt1' } }),
    ).toBeTrue();
    expect(isSame({ ids: { imdb: 'tt1' } }, { ids: { imdb: 'tt2' } })).toBeFalse();
    expect(isSame({ ids: { imdb: 'tt1' } }, { ids: { tmdb: '5' } })).toBeTrue();
  });

  it('keeps TMDB’s movies and series apart', () => {
    expect(isSame({ ids: { tmdb: '77' } }, { kind: 'series', ids: { tmdb: '77' } })).toBeFalse();
  });

  it('does not give a movie the number of a series', () => {
    const row = { kind: 'series', length: 50, ids: { imdb: 'tt1', tmdb: '77' } } as const;
    expect(merge([{ ...HEAT, ids: { imdb: 'tt1' } }], [row]).put[0].ids).toEqual({ imdb: 'tt1' });
  });

  it('ignores case, accents and a moved article, but not year or kind', () => {
    expect(isSame({ title: 'L’Été meurtrier' }, { title: "ETE MEURTRIER, L'" })).toBeTrue();
    expect(isSame({ title: 'The Thing' }, { title: 'Thing' })).toBeFalse();
    expect(isSame({}, { released: 1986 })).toBeFalse();
    expect(isSame({}, { kind: 'series' })).toBeFalse();
  });

  it('keeps a row apart from several that it could be, in any row order, and says so', () => {
    const rows = [
      { rating: 4 },
      { ids: { imdb: 'tt1' } },
      { tags: ['a'] },
      { ids: { imdb: 'tt2' } },
    ];
    const { put, notes } = merge([], rows);
    expect(put.map(({ rating, tags }) => [rating, tags])).toEqual([
      [undefined, undefined],
      [undefined, undefined],
      [4, ['a']],
    ]);
    expect(notes).toContain('could be any of 2');
    expect(merge(put, rows).put).toEqual([]);
  });

  it('keeps apart two films to which scripts gave one id, but trusts an id of its own', () => {
    const alien = { title: 'Alien', released: 1979 };
    const first = merge([{ ...HEAT, id: '1' }], [{ ...alien, id: '1' }]);
    expect([first.added, first.merged, first.put[0].id === '1']).toEqual([1, 0, false]);
    expect(first.notes).toContain('has the same id as “Heat”');
    expect(merge([{ ...HEAT, id: '1' }, ...first.put], [{ ...alien, id: '1' }]).put).toEqual([]);
    expect(merge([], [{ id: '1' }, { ...alien, id: '1' }]).added).toBe(2);
    const id = newId();
    expect(merge([{ ...HEAT, id }], [{ ...alien, id }]).added).toBe(0);
  });

  it('never joins two movies of a backup, and keeps their ids', () => {
    const twins = [
      { id: 'a', ids: { imdb: 'tt1' } },
      { id: 'b', ids: { imdb: 'tt1' } },
    ];
    expect(merge([], twins).put.map(({ id }) => id)).toEqual(['a', 'b']);
    expect(merge([HEAT], twins).put.map(({ id }) => id)).toEqual(['own', 'b']);
  });
});

describe('merging', () => {
  const own = { ...HEAT, rating: 3, tags: ['a'], viewings: [viewing('2020-01-01', 3)] };
  const row = {
    rating: 5,
    ratedOn: '2024-01-01',
    length: 170,
    tags: ['b'],
    viewings: [viewing('2020-01-01', 4), viewing('2024-01-01')],
  };

  it('fills blanks and adds, but keeps what the user has', () => {
    const { put, differing, notes } = merge([own], [row]);
    expect(put).toEqual([
      jasmine.objectContaining({
        id: 'own',
        rating: 3,
        length: 170,
        tags: ['a', 'b'],
        viewings: [viewing('2020-01-01', 3), viewing('2024-01-01')],
      }),
    ]);
    expect(put[0].ratedOn).toBeUndefined();
    expect(differing).toBe(1);
    expect(notes).toContain('rating (5 here, 3 in your library)');
  });

  it('replaces only when asked, and never with a blank', () => {
    const [movie] = merge([{ ...own, notes: 'Mine' }], [row], { replace: true }).put;
    expect(movie).toEqual(
      jasmine.objectContaining({ rating: 5, ratedOn: '2024-01-01', notes: 'Mine' }),
    );
    expect(movie.viewings![0].rating).toBe(4);
  });

  it('drops the day of a replaced rating, and never replaces a poster', () => {
    const own = { ...HEAT, rating: 2, ratedOn: '2015-01-01', posterId: 'mine' };
    const { put } = merge([own], [{ rating: 5, posterId: 'theirs' }], { replace: true });
    expect(put).toEqual([{ ...HEAT, kind: 'movie', rating: 5, posterId: 'mine' }]);
  });

  it('rates a movie by its latest viewing, unless a row rates the movie', () => {
    const diary = [
      { viewings: [viewing('2024-01-01', 5)] },
      { viewings: [viewing('2020-01-01', 2)] },
    ];
    expect(merge([], diary).put[0].rating).toBe(5);
    expect(merge([], [...diary, { rating: 3 }]).put[0].rating).toBe(3);
  });

  it('keeps the texts of both of two rows, and reports a contradiction', () => {
    const { put, notes } = merge(
      [],
      [
        { notes: 'A', length: 170 },
        { notes: 'B', length: 171 },
      ],
    );
    expect(put).toEqual([jasmine.objectContaining({ notes: 'A\n\nB', length: 170 })]);
    expect(notes).toContain('length (171 here, 170 there)');
  });
});

describe('the sample', () => {
  const sample = {
    ...HEAT,
    id: 'sample-1',
    sample: true,
    genres: ['Action'],
    length: 171,
    directors: ['Michael Mann'],
    publicRating: 8,
  };
  const edited = { id: 'sample-2', title: 'Up', rating: 5 };

  it('lends what is missing as it goes, and leaves edited movies behind', () => {
    const { put, remove, total } = merge([sample, edited], [{ genres: ['Crime'] }]);
    expect(put).toEqual([
      {
        ...HEAT,
        id: jasmine.any(String),
        genres: ['Crime'],
        length: 171,
        directors: ['Michael Mann'],
      },
    ]);
    expect([remove, total]).toEqual([['sample-1'], 2]);
  });

  it('lends nothing to a backup, which must come back as it was', () => {
    expect(merge([sample], [{ id: 'a' }]).put).toEqual([{ ...HEAT, id: 'a' }]);
  });

  it('is unchanged by a backup of itself', () => {
    expect(merge([sample], [sample])).toEqual(
      jasmine.objectContaining({ put: [], remove: [], unchanged: 1 }),
    );
  });

  it('gives up a matching movie to the user if it stays', () => {
    const { put, remove } = merge([sample], [{}], { removeSample: false });
    expect([put[0].id, put[0].sample, remove]).toEqual(['sample-1', undefined, []]);
  });
});

describe('notes in a list', () => {
  const inList = (note?: string) => ({ lists: [{ name: 'Best', position: 1, note }] });

  it('fill a blank, and are not lost to a file that has none or another', () => {
    expect(merge([{ ...HEAT, ...inList() }], [inList('New')]).put[0].lists[0].note).toBe('New');
    expect(merge([{ ...HEAT, ...inList('Mine') }], [inList()]).unchanged).toBe(1);
    const { unchanged, differing } = merge([{ ...HEAT, ...inList('Mine') }], [inList('New')]);
    expect([unchanged, differing]).toEqual([1, 1]);
  });
});
