import { FULL_MOVIE } from '../export/movies.testing';
import { importFiles, importText, zipOf } from '../import/import.testing';

const FILMS = 'Date,Name,Year,Letterboxd URI\n2024-01-02,Heat,1995,https://example.com/f1\n';
const DIARY = 'Date,Name,Year,Letterboxd URI,Rating,Rewatch,Tags,Watched Date\n';

describe('Letterboxd', () => {
  it('goes by the file’s name, and never takes the day of logging for a viewing', async () => {
    const flagsOf = async (name: string) => {
      const [{ watched, watchlist, liked, viewings }] = (await importText(FILMS, name)).movies;
      return [watched, watchlist, liked, viewings.length];
    };
    expect(await flagsOf('Watched (1).CSV')).toEqual([true, false, false, 0]);
    expect(await flagsOf('watchlist.csv')).toEqual([false, true, false, 0]);
    expect(await flagsOf('films.csv')).toEqual([false, false, true, 0]);
    expect((await importText(FILMS, 'unwatched.csv')).asks).toHaveSize(1);
  });

  it('keeps two viewings on one day and one without a date, also on a second import', async () => {
    const diary = `${DIARY}2024-01-02,Heat,1995,e1,3,,,2024-01-01\n2024-01-02,Heat,1995,e2,3,,,2024-01-01\n2024-01-02,Heat,1995,e3,,,,`;
    const { movies } = await importFiles({ diary, copy: diary });
    expect(movies[0].viewings.map(({ date }) => date)).toEqual([null, '2024-01-01', '2024-01-01']);
    expect((await importFiles({ diary }, movies)).put).toEqual([]);
  });

  it('reads an archive in a folder, without the profile or deleted entries', async () => {
    const zip = zipOf({
      'export/watched.csv': FILMS,
      'export/profile.csv':
        'Date Joined,Username,Given Name,Email Address\n2020-01-01,me,Me,me@example.com',
      'export/comments.csv': 'Date,Content,Comment\n2024-01-02,https://example.com/r1,Nice',
      'export/reviews.csv': DIARY,
      'export/orphaned/diary.csv': `${DIARY}2023-01-01,Cats,2019,e9,0.5,,,2023-01-01`,
      '__MACOSX/export/._watched.csv': '\0\0\0',
    });
    const { titles, problems, preview } = await importFiles({ zip });
    expect(titles).toEqual(['Heat']);
    expect(problems).toEqual([]);
    expect(preview.leftOut).toHaveSize(4);
    expect(JSON.stringify(preview)).not.toContain('me@example.com');
  });
});

describe('IMDb', () => {
  const list =
    'Position,Const,Created,Modified,Description,Title,Title Type,Year\n2,tt0078748,2024-01-01,,Loud,Alien,Episodio TV,1979';

  it('can make a list a named one, with its places', async () => {
    const { movies } = await importFiles({ list }, [], {
      files: { list: { meaning: 'list', listName: 'Space' } },
    });
    expect(movies[0].entryIn('Space')).toEqual(
      jasmine.objectContaining({ position: 2, note: 'Loud' }),
    );
    expect(movies[0]).toEqual(
      jasmine.objectContaining({ watchlist: false, kind: 'episode', notes: null }),
    );
    expect((await importText(list)).movies[0].notes).toBe('Loud');
  });

  it('tells old ratings from an old watchlist', async () => {
    const old =
      'position,const,created,modified,description,Title,You rated\n1,tt0078748,Sat Apr 23 08:36:35 2011,,,Alien,4';
    const [movie] = (await importText(old, 'ratings.csv')).movies;
    expect(movie).toEqual(
      jasmine.objectContaining({ rating: 2, ratedOn: '2011-04-23', watchlist: false }),
    );
    expect((await importText(old, 'WATCHLIST.csv')).movies[0].watchlist).toBeTrue();
  });

  it('takes the data set’s quotes literally', async () => {
    const { titles } = await importText(
      'tconst\tprimaryTitle\toriginalTitle\r\ntt0000001\t"Quoted"\t\\N\r\n',
    );
    expect(titles).toEqual(['"Quoted"']);
  });
});

describe('MovieLens', () => {
  it('separates the original title, and restores both articles', async () => {
    const { movies } = await importText(
      'movieId,title,genres\n1,"Beast, The (Bête, La) (1975)",Drama\n2,(500) Days of Summer (2009),Drama',
    );
    expect(movies.map(({ title, originalTitle }) => [title, originalTitle])).toEqual([
      ['The Beast', 'La Bête'],
      ['(500) Days of Summer', null],
    ]);
  });
});

describe('Criticker', () => {
  it('knows those who score from 0 to 10, and decodes entities', async () => {
    const { movies } = await importText(
      'Score, Film Name, Year, Date Rated\n8,L&eacute;on&#33;,1994,\n0,Cats,2019,',
    );
    expect(movies.map(({ title, rating }) => [title, rating])).toEqual([
      ['Léon!', 4],
      ['Cats', 0.5],
    ]);
  });
});

describe('Trakt', () => {
  const movie = { title: 'Heat', year: 1995, ids: { trakt: 1 } };

  it('joins history and watchlist, and keeps episodes apart from their show', async () => {
    const history = [
      { watched_at: '2024-05-05T23:30:00.000Z', type: 'movie', movie: { ...movie, rating: 8.1 } },
      {
        watched_at: '1970-01-01T00:00:00.000Z',
        type: 'episode',
        show: { title: 'Harbour', year: 1999 },
        episode: { title: 'Pilot', ids: { trakt: 1 } },
      },
    ];
    const { movies } = await importFiles({
      'trakt.zip': zipOf({
        'watched-history.json': JSON.stringify(history),
        'lists-watchlist.json': JSON.stringify([
          { listed_at: '2024-01-01T10:00:00Z', type: 'movie', movie },
        ]),
        'lists-lists.json': JSON.stringify([{ name: 'My list', ids: { trakt: 9 } }]),
      }),
    });
    expect<unknown[]>(movies).toEqual([
      jasmine.objectContaining({
        watchlist: true,
        rating: null,
        publicRating: 8.1,
        viewings: [jasmine.objectContaining({ date: '2024-05-05' })],
      }),
      jasmine.objectContaining({
        title: 'Harbour: Pilot',
        kind: 'episode',
        released: null,
        watched: true,
        viewings: [],
      }),
    ]);
  });
});

describe('Reelbook', () => {
  it('reads the movies of a backup without their wrapper', async () => {
    const { movies } = await importText(JSON.stringify([FULL_MOVIE]));
    expect(movies).toEqual([FULL_MOVIE]);
  });
});
