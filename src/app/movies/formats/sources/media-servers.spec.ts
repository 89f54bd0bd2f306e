import { daysOf, importFiles, importText } from '../import/import.testing';

const like = jasmine.objectContaining;

describe('Kodi', () => {
  const HEAT = `<movie>
    <title>Heat</title>
    <ratings>
      <rating name="metacritic" max="100"><value>76</value></rating>
      <rating name="imdb" max="10" default="true"><value>8.300000</value></rating>
    </ratings>
    <userrating>4</userrating><runtime>170</runtime>
    <playcount>1</playcount><lastplayed>2024-03-02</lastplayed>
    <uniqueid type="imdb">tt0113277</uniqueid><uniqueid type="tmdb">949</uniqueid>
    <genre>Crime</genre><genre>Drama</genre><premiered>1995-12-15</premiered>
    <actor><name>Al Pacino</name></actor>
  </movie>`;
  const heat = like({
    title: 'Heat',
    released: 1995,
    rating: 2,
    publicRating: 8.3,
    length: 170,
    genres: ['Crime', 'Drama'],
    ids: { imdb: 'tt0113277', tmdb: '949' },
  });

  it('is read from videodb.xml, where a begun movie is not watched', async () => {
    const result = await importText(`<?xml version="1.0"?><videodb>${HEAT}
      <movie><title>Up</title><userrating>0</userrating><playcount>0</playcount><lastplayed>2024-03-05</lastplayed></movie>
      <tvshow><title>Lost</title><episodedetails><title>Pilot</title></episodedetails></tvshow>
    </videodb>`);
    expect(result.movies).toEqual([
      heat,
      like({ title: 'Up', rating: null, watched: false }),
      like({ title: 'Lost', kind: 'series' }),
      like({ title: 'Lost: Pilot', kind: 'episode' }),
    ]);
    expect(daysOf(result)).toEqual(['2024-03-02', '', '', '']);
  });

  it('is read from an .nfo, but a release’s free text is refused', async () => {
    const { movies, causes } = await importFiles({
      'Heat.nfo': `${HEAT}\nhttps://www.themoviedb.org/movie/949`,
      'Up.nfo': 'Ripped by someone\nVideo: x264',
    });
    expect(movies).toEqual([heat]);
    expect(causes).toContain('“Up.nfo” cannot be imported: it holds free text');
  });

  it('is read from its JSON-RPC answer', async () => {
    const movies = [
      { label: 'Heat', rating: 8, userrating: 4, playcount: 1, lastplayed: '', runtime: 10_200 },
    ];
    expect((await importText(JSON.stringify({ id: 1, result: { movies } }))).movies).toEqual([
      like({ title: 'Heat', rating: 2, publicRating: 8, length: 170, watched: true }),
    ]);
  });
});

describe('Plex', () => {
  it('never gives the critics’ rating as the user’s, also if the user rated nothing', async () => {
    const Metadata = [
      { ratingKey: '1', title: 'Up', rating: 9, audienceRating: 8, duration: 5_760_000 },
    ];
    expect((await importText(JSON.stringify({ MediaContainer: { Metadata } }))).movies).toEqual([
      like({ rating: null, publicRating: 8, watched: false, length: 96 }),
    ]);
  });

  it('has a viewing for each finished sitting in Tautulli’s history', async () => {
    const result = await importText(`date,title,duration,percent_complete,watched_status
1709380800,Heat,10100,99,1
1709480800,Up,600,8,0`);
    expect([daysOf(result), result.movies[0].length]).toEqual([['2024-03-02'], null]);
    expect(result.causes).toContain('3: This is a sitting that was broken off');
  });
});

describe('Jellyfin', () => {
  it('goes by Played, as a play is counted when it starts', async () => {
    const item = (Name: string, Played: boolean) => ({
      Name,
      Type: 'Movie',
      CommunityRating: 8,
      RunTimeTicks: 102_000_000_000,
      UserData: {
        Played,
        PlayCount: 1,
        IsFavorite: Played,
        LastPlayedDate: '2024-03-02T20:00:00.0000000Z',
      },
    });
    const pilot = { ...item('Pilot', true), Type: 'Episode', SeriesName: 'Lost' };
    const result = await importText(
      JSON.stringify({ Items: [item('Heat', true), item('Up', false), pilot] }),
    );
    expect(result.movies).toEqual([
      like({ watched: true, liked: true, length: 170, rating: null, publicRating: 8 }),
      like({ watched: false, liked: false }),
      like({ title: 'Lost: Pilot', kind: 'episode' }),
    ]);
    expect(daysOf(result)).toEqual(['2024-03-02', '', '2024-03-02']);
  });
});
