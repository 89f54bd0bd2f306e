import { importText, recordsOf, valuesOf } from '../import/import.testing';

describe('a line of notes', () => {
  const heat = { title: 'Heat', released: 1995, rating: 4, watched: true };
  for (const line of [
    'Heat (1995) 8/10',
    'Heat - 1995 - 4/5',
    'Heat [1995] ★★★★',
    'Heat (1995): 80%',
  ]) {
    it(`gives its year and score in “${line}”`, async () => {
      expect(await recordsOf(line, 'notes.txt')).toEqual([heat]);
    });
  }

  it('keeps a remark as a note', async () => {
    expect(await valuesOf('notes', 'Jaws: 7/10 great shark\nUp (2009) - so sad')).toEqual([
      'great shark',
      'so sad',
    ]);
  });

  it('leaves numbers that belong to the title', async () => {
    const titles = ['Fahrenheit 9/11', '50/50', 'Wonder Woman 1984', 'The 5 Star Hotel', '8½'];
    expect(await recordsOf(titles.join('\n'))).toEqual(titles.map((title) => ({ title })));
  });

  it('may be a trailer or an episode', async () => {
    const { movies, counts } = await importText(
      'Roma (Trailer)\nDune - Official Trailer 2\nTrailer Park Boys\nLost S01E01\nLost - 1x02 - Pilot',
    );
    expect(movies.map(({ kind }) => kind)).toEqual(['movie', 'episode', 'episode']);
    expect(counts.skipped).toBe(2);
  });
});

describe('Markdown', () => {
  it('gives only its items, and reports headings and prose', async () => {
    const text = `---
tags: films
---
# My films
Some thoughts on what we saw this year.

1. **Heat** (1995) — 4.5/5
   - the diner scene
2. *Up*

## Movies to watch
- [ ] 1917
- [x] Rope

[Back](index.md)`;
    const { movies, problems } = await importText(text, 'films.md');
    expect(
      movies.map((movie) => [movie.title, movie.watched, movie.watchlist, movie.notes]),
    ).toEqual([
      ['Heat', true, false, 'the diner scene'],
      ['Up', false, false, null],
      ['1917', false, true, null],
      ['Rope', true, false, null],
    ]);
    expect(problems.map(({ row }) => row)).toEqual([2, 4, 5, 11, 15]);
  });

  it('keeps what its links point to', async () => {
    const imdb =
      '- [Up (2009)](https://www.imdb.com/title/tt1049413/)\n- Heat https://imdb.com/title/tt0113277';
    expect(await recordsOf(imdb, 'films.md')).toEqual([
      { title: 'Up', released: 2009, ids: { imdb: 'tt1049413' } },
      { title: 'Heat', ids: { imdb: 'tt0113277' } },
    ]);
    expect(await valuesOf('extra', '- [Up](https://example.org/Up_(film))', 'films.md')).toEqual([
      { Link: 'https://example.org/Up_(film)' },
    ]);
  });
});

describe('a file name', () => {
  for (const [name, title, year] of [
    [
      '2001.A.Space.Odyssey.1968.REMASTERED.1080p.BluRay.x264-ABC.mkv',
      '2001 A Space Odyssey',
      1968,
    ],
    ['1917.2019.1080p.WEB-DL.mp4', '1917', 2019],
    ['Wonder_Woman_1984_2020_720p.mkv', 'Wonder Woman 1984', 2020],
    ['Mr. Nobody 2009 1080p BluRay.mkv', 'Mr. Nobody', 2009],
    ['D:\\Movies\\I, Robot (2004)\\movie.avi', 'I, Robot', 2004],
    ['Blade Runner 2049.mkv', 'Blade Runner 2049', null],
    ['03/02/2024  08:00 PM     1,234,567,890 Heat (1995).mkv', 'Heat', 1995],
    ['-rw-r--r-- 1 me staff 1234567 Mar  2 20:00 Heat.1995.mkv', 'Heat', 1995],
    ['│   └── Heat (1995).mkv', 'Heat', 1995],
  ] as const) {
    it(`is read from “${name}”`, async () => {
      const [movie] = (await importText(name, 'files.txt')).movies;
      expect([movie.title, movie.released]).toEqual([title, year]);
    });
  }

  it('of a subtitle, a sample or the listing itself is no movie', async () => {
    const listing = 'total 8\nHeat.1995.mkv\nHeat.1995.en.srt\nHeat-sample.mkv\nUp.2009.mkv';
    expect(await valuesOf('title', listing)).toEqual(['Heat', 'Up']);
  });
});
