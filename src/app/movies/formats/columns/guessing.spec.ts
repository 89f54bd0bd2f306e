import { daysOf, importFiles, importText, recordsOf, valuesOf } from '../import/import.testing';

const doubtsOf = async (text: string) =>
  (await importText(text)).doubts.map(({ column, fields }) => `${column} ${fields[0]}`);

describe('a public score', () => {
  for (const [reason, text] of [
    ['beside the user’s', 'Title,Rating,User Rating\nUp,8,\nHeat,8,6'],
    ['beside a column of the user’s that is still empty', 'Title,Rating,My Score\nUp,8,'],
    ['for its tenths, beside whole stars', 'Title;Rating;Stars\nUp;8,0;\nHeat;8,3;3'],
    ['for its tenths alone', 'Title,Rating\nUp,8.0\nHeat,8.3\nJaws,8.1\nRope,7.9'],
    ['beside a count of votes', 'Title,Rating,Votes\nUp,8,90000'],
    ['where unseen movies have one', 'Title,Rating,Seen\nUp,8,no\nHeat,7,no'],
    ['where unplayed movies have one', 'Title,Rating,Plays\nUp,8,0\nHeat,7,0'],
  ]) {
    it(`is not the user’s own, ${reason}`, async () => {
      const [{ rating, publicRating, watched }] = (await importText(text)).movies;
      expect([rating, publicRating, watched]).toEqual([null, 8, false]);
    });
  }

  it('is pointed out if it was told only by its values', async () => {
    expect(await doubtsOf('Title,Rating\nUp,8.2\nHeat,8.3\nJaws,8.1')).toEqual(['1 rating']);
  });

  it('is not suspected where the user rates what they broke off', async () => {
    const text = 'Title,Rating,Status\nUp,1,Dropped\nHeat,2,Dropped';
    expect(await valuesOf('rating', text)).toEqual([1, 2]);
  });
});

describe('a column that is not read', () => {
  const SHEET = 'Title,Kino,Punkte,Erledigt,Stand\nHeat,2024-03-02,8,ja,fertig\nUp,,,nein,geplant';

  it('is pointed out if it looks like dates, scores, yes or no, or a status', async () => {
    const { doubts } = await importText(SHEET);
    expect(doubts.map(({ text }) => /looks like (.*) \(/.exec(text)![1])).toEqual([
      'dates',
      'scores',
      'yes or no',
      'a status',
    ]);
    expect(await doubtsOf(SHEET)).toEqual(['1 watched', '2 rating', '3 watched', '4 watched']);
  });

  it('is pointed out in a site’s export too', async () => {
    const text = 'title,checkedcount,imdburl,owned,cinema\nHeat,9,,no,2024-03-02';
    expect(await doubtsOf(text)).toEqual(['4 watched']);
  });

  it('is not pointed out for ids, counts and prose', async () => {
    expect(await doubtsOf('Title,shelf_id,Votes,Plot\nHeat,7,1,A thief')).toEqual([]);
  });

  it('is taken for the titles if no heading names them, and the guess pointed out', async () => {
    expect(await doubtsOf('Year,Certificate\n1995,R\n2009,PG')).toEqual(['1 title']);
  });

  it('is guessed in a file without headings, and the guess pointed out', async () => {
    const text = 'Heat,1995,8,2024-03-02\nAlien,1979,9,2023-07-14\nUp,2009,,';
    expect(daysOf(await importText(text))).toEqual(['2024-03-02', '2023-07-14', '']);
    expect(await doubtsOf(text)).toEqual(['2 rating', '3 watched']);
  });
});

describe('a second column of titles', () => {
  it('stands in where the first is blank', async () => {
    for (const headings of ['Title,Original Title', 'Title,Local title', 'Name (EN),Name (PL)']) {
      expect(await valuesOf('title', `${headings}\nHeat,Gorączka\n,Rejs`)).toEqual([
        'Heat',
        'Rejs',
      ]);
    }
  });

  it('is offered if its heading says nothing', async () => {
    expect(await doubtsOf('Title,Bezeichnung\nHeat,Hitze\n,Das Boot')).toEqual(['1 otherTitle']);
  });
});

describe('ids in a file', () => {
  for (const [heading, first, second] of [
    ['id', '841', '438631'],
    ['movie_ref', 'a17', 'b22'],
    ['Page', 'https://example.org/1', 'https://example.org/2'],
  ]) {
    it(`under “${heading}” keep namesakes without a year apart, also the next time`, async () => {
      const files = { 'a.csv': `${heading},Title\n${first},Dune\n${second},Dune\n${first},Dune` };
      const { movies } = await importFiles(files);
      expect(movies.map(({ extra }) => extra[heading])).toEqual([first, second]);
      expect((await importFiles(files, movies)).put).toEqual([]);
    });
  }

  it('of a diary’s entries part no movie from itself', async () => {
    const diary = 'entry_id,Title,Watched\n17,Dune,2024-03-02\n29,Dune,2024-03-09';
    expect(daysOf(await importText(diary))).toEqual(['2024-03-02,2024-03-09']);
  });

  it('are IMDb’s under any heading', async () => {
    for (const text of ['id,Title\ntt0113277,Heat', 'URL,Title\nimdb.com/title/tt0113277/,Heat']) {
      expect(await recordsOf(text)).toEqual([{ title: 'Heat', ids: { imdb: 'tt0113277' } }]);
    }
  });

  it('typed on two different movies swallow neither', async () => {
    const files = { 'a.csv': 'Title,Year,IMDb ID\nHeat,1995,tt0113277\nCasino,1995,tt0113277' };
    const { movies, causes } = await importFiles(files);
    expect(movies.map(({ title, ids }) => [title, ids.imdb])).toEqual([
      ['Heat', 'tt0113277'],
      ['Casino', undefined],
    ]);
    expect(causes).toContain('3: “Casino” (1995) has the same id as “Heat” (1995)');
    expect((await importFiles(files, movies)).put).toEqual([]);
  });

  it('still join a misspelt or translated title', async () => {
    const { movies } = await importText(
      'Title,Year,IMDb ID\nHeat,1995,tt0113277\nHeatt,1995,tt0113277',
    );
    const more = await importFiles(
      { 'b.csv': 'Title,Year,IMDb ID\nGorączka,1995,tt0113277' },
      movies,
    );
    expect(more.titles).toEqual(['Heat']);
  });
});

describe('units of time', () => {
  for (const [heading, cell] of [
    ['Duration', '10200'],
    ['Duration', '10200000'],
    ['Duration', '102000000000'],
    ['runtime_sec', '10200'],
    ['Length', 'PT2H50M'],
  ]) {
    it(`make 170 minutes of ${cell} under “${heading}”`, async () => {
      expect(await valuesOf('length', `Title,${heading}\nHeat,${cell}`)).toEqual([170]);
    });
  }

  it('are those that the heading names, whatever the numbers suggest', async () => {
    const lengthOf = (heading: string, cell: number) =>
      valuesOf('length', `Title,${heading}\nA,${cell}`);
    expect(await lengthOf('Length (s)', 600)).toEqual([10]);
    expect(await lengthOf('durationMs', 60_000)).toEqual([1]);
    expect(await lengthOf('Length (h)', 2)).toEqual([120]);
    expect(await lengthOf('Length (h:mm)', 98)).toEqual([98]);
  });

  for (const cell of [
    '1709380800',
    '1709380800000',
    '638450064000000000',
    '2024-03-02 23:30:00 UTC',
    '2024-03-02T23:30:00-08:00[America/Los_Angeles]',
    'Sat, 02 Mar 2024 00:30:00 +0100',
    'Sat Mar 02 2024 23:30:00 GMT+0100 (Central European Standard Time)',
    'March 1, 2024 11:00 PM → March 2, 2024 1:00 AM',
  ]) {
    it(`make 2 March 2024 of ${cell}`, async () => {
      expect(daysOf(await importText(`Title\tWatched\nHeat\t${cell}`))).toEqual(['2024-03-02']);
    });
  }

  it('make no date of what programs write for none', async () => {
    const text = 'Title,Watched\nA,0000-00-00\nB,0001-01-01T00:00:00\nC,1970-01-01T00:00:01Z\nD,0';
    expect(await valuesOf('watched', text)).toEqual([false, false, false, false]);
  });
});

describe('a legacy code page', () => {
  it('is told by the headings that it makes sense of', async () => {
    const cyrillic = Uint8Array.from('Название;Год\nБрат;1997', (letter) =>
      letter > 'z' ? letter.charCodeAt(0) - 0x350 : letter.charCodeAt(0),
    );
    const { records, causes } = await importFiles({ cyrillic });
    expect(records).toEqual([{ title: 'Брат', released: 1997 }]);
    expect(causes).toContain('read as Cyrillic');
  });
});
