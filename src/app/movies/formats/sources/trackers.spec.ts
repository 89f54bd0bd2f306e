import { daysOf, importFiles, importText, valuesOf, zipOf } from '../import/import.testing';

const like = jasmine.objectContaining;

describe('Simkl', () => {
  it('gives a viewing only for what was completed, and rates out of 10', async () => {
    const result = await importText(`SIMKL_ID,Title,Type,Watchlist,WatchedDate,Rating
1,Heat,movie,completed,28-02-2021 21:10:00,4
2,Up,movie,plan to watch,05-04-2021 21:10:00,
3,Lost,tv show,dropped,05-04-2021 21:10:00,`);
    expect(daysOf(result)).toEqual(['2021-02-28', '', '']);
    expect(result.movies).toEqual([
      like({ rating: 2, watched: true }),
      like({ watchlist: true, watched: false }),
      like({ kind: 'series', watchlist: false, watched: false }),
    ]);
  });

  it('is read from its JSON too', async () => {
    const movie = { title: 'Heat', ids: { simkl: 5 } };
    const item = {
      last_watched_at: '1970-01-01T00:00:01Z',
      status: 'completed',
      user_rating: 4,
      movie,
    };
    expect((await importText(JSON.stringify({ movies: [item] }))).movies).toEqual([
      like({ title: 'Heat', rating: 2, watched: true, viewings: [] }),
    ]);
  });
});

describe('Yamtrack', () => {
  it('tells apart a show, its season, its episode and a game', async () => {
    const result =
      await importText(`media_id,source,media_type,title,season_number,episode_number,status,watch_date
46.0,TMDB,TV,Lost,,,In progress,
46,tmdb,season,Lost,1,,In progress,
46,tmdb,episode,Lost,1,2,,2024-01-02
46,igdb,game,Lost,,,Planning,`);
    expect(result.movies.map(({ title, kind, ids }) => [title, kind, ids.tmdb])).toEqual([
      ['Lost', 'series', '46'],
      ['Lost: Season 1', 'series', undefined],
      ['Lost: Episode 1.2', 'episode', undefined],
      ['Lost', 'other', undefined],
    ]);
    expect(daysOf(result)).toEqual(['', '', '2024-01-02', '']);
  });
});

describe('Trakt’s lists', () => {
  const items = JSON.stringify([
    {
      rank: 1,
      listed_at: '2024-05-20',
      type: 'movie',
      movie: { title: 'Heat', ids: { trakt: 12 } },
    },
  ]);

  it('get their names from lists.json, and what was hidden stays out', async () => {
    const zip = zipOf({
      'lists/lists.json': JSON.stringify([
        { name: 'L.A. Noir!', ids: { trakt: 7, slug: 'la-noir' } },
      ]),
      'lists/list-7-la-noir.json': items,
      'hidden/movies.json': items.replace('listed_at', 'hidden_at').replace('Heat', 'Up'),
      'user/profile.json': JSON.stringify({ username: 'ann', name: 'Ann' }),
    });
    expect((await importFiles({ zip })).movies).toEqual([
      like({ title: 'Heat', watchlist: false, lists: [like({ name: 'L.A. Noir!', position: 1 })] }),
    ]);
  });

  it('are the watchlist only if the name says so, and otherwise pointed out', async () => {
    expect(await valuesOf('watchlist', items, 'lists-watchlist.json')).toEqual([true]);
    const { movies, preview } = await importText(items, 'export.json');
    expect([movies[0].watchlist, preview.files[0].questions[0].answer]).toEqual([false, 'list']);
  });
});

describe('Netflix', () => {
  it('has its episodes told from movies with colons', async () => {
    const kinds = {
      'Dark: Staffel 1: Geheimnisse': 'episode',
      'Stranger Things: Stranger Things 4: Chapter One': 'episode',
      'Spartacus: Vengeance: Libertus': 'episode',
      'Spartacus: Vengeance: Monsters': 'episode',
      'Beef: One': 'episode',
      'Beef: Two': 'episode',
      'Beef: Three': 'episode',
      'Kill Bill: Vol. 1': 'movie',
      'Kill Bill: Vol. 2': 'movie',
      'Star Wars: Episode VIII: The Last Jedi': 'movie',
    };
    const rows = Object.keys(kinds).map((title) => `"${title}","12/24/23"`);
    const { movies } = await importText(['Title,Date', ...rows].join('\n'));
    expect(Object.fromEntries(movies.map(({ title, kind }) => [title, kind]))).toEqual(kinds);
  });

  it('has a viewing for each time through, and none for a glance', async () => {
    const result =
      await importText(`Profile Name,Start Time,Duration,Title,Supplemental Video Type,Bookmark
Ann,2024-06-01 20:00:00,02:00:00,Jaws,,02:00:00
Ann,2024-02-18 20:00:00,01:00:00,Jaws,,02:00:00
Ann,2024-02-17 20:00:00,01:00:00,Jaws,,01:00:00
Ann,2024-02-17 19:00:00,00:00:20,Up,,00:00:20`);
    expect(daysOf(result)).toEqual(['2024-02-18,2024-06-01']);
    expect(result.causes).toContain('5: This is a sitting of under two minutes');
  });

  it('has thumbs that are no scores, and a list of its own', async () => {
    const thumbs = 'Title Name,Star Value,Thumbs Value\nUp,-1,2\nCats,0,1';
    expect((await importText(thumbs)).movies).toEqual([
      like({ rating: null, watched: true, liked: true }),
      like({ rating: null, watched: true, liked: false }),
    ]);
    const list = 'Profile Name,Title Name,Utc Title Add Date\nAnn,Up,2024-03-02';
    expect(await valuesOf('watchlist', list)).toEqual([true]);
  });
});

describe('other languages', () => {
  it('Douban’s first title is the movie’s', async () => {
    const text =
      '标题,个人评分,上映日期,条目链接\n通天塔/Babel,,2006-11-10(美国),https://example.org/1,';
    expect((await importText(text)).movies).toEqual([
      like({ title: '通天塔', released: 2006, watched: true }),
    ]);
  });

  it('Filmweb’s Polish title stands in for a blank original', async () => {
    const { movies } =
      await importText(`Tytuł polski,Tytuł oryginalny,Rok produkcji,Ulubione,Ocena,Kraj produkcji,Data
Gorączka,Heat,1995,tak,4,USA,2019-03-10
Rejs,,1970,nie,5,Polska,2019-03-11`);
    expect(movies).toEqual([
      like({ title: 'Heat', rating: 2, liked: true, ratedOn: '2019-03-10', viewings: [] }),
      like({ title: 'Rejs', rating: 2.5 }),
    ]);
  });

  it('Kinopoisk needs no headings', async () => {
    const { movies, causes } = await importText(
      'Брат,,1997,4,"14.07.2023, 20:10"\n,Lost,2004 – 2010,-,"15.07.2023, 20:10"',
    );
    expect(movies).toEqual([
      like({ title: 'Брат', rating: 2, kind: 'movie' }),
      like({ title: 'Lost', rating: null, kind: 'series' }),
    ]);
    expect(causes).toBe('');
  });
});
