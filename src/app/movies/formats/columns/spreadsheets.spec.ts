import { importFiles, importText, workbookOf } from '../import/import.testing';
import { writeProblemReport } from '../import/problem-report';

const column = async (heading: string, ...cells: string[]) =>
  importText(
    [`Title;${heading}`, ...cells.map((cell, index) => `Movie ${index};${cell}`)].join('\n'),
  );
const ratingsOf = async (heading: string, ...cells: string[]) =>
  (await column(heading, ...cells)).movies.map(({ rating }) => rating);

describe('a column of ratings', () => {
  it('has one scale, which its highest scores decide', async () => {
    expect(await ratingsOf('Rating', '4', '2')).toEqual([4, 2]);
    expect(await ratingsOf('Rating', '4', '8')).toEqual([2, 4]);
    expect(await ratingsOf('Rating', '4', '10', '80')).toEqual([0.5, 0.5, 4]);
    expect(await ratingsOf('Rating', '12', '18')).toEqual([3, 4.5]);
  });

  it('is not rescaled by a slip of the finger', async () => {
    expect(await ratingsOf('Rating', '4', '3.5', '45')).toEqual([4, 3.5, null]);
  });

  it('takes the scale from its heading, or from the user', async () => {
    expect(await ratingsOf('Score (out of 10)', '4')).toEqual([2]);
    const files = { a: { columns: { 1: { scale: 10 } } } };
    expect((await importFiles({ a: 'Title,Rating\nUp,4' }, [], { files })).movies[0].rating).toBe(
      2,
    );
  });

  it('keeps what it had to round, and does not take zero for a rating', async () => {
    const { movies, causes } = await column('Rating', '7.3', '0');
    expect(movies.map(({ rating, extra }) => [rating, extra['Rating']])).toEqual([
      [3.5, '7.3'],
      [null, '0'],
    ]);
    expect(causes).toMatch(/rounded[^]*3: Rating: "0"/);
  });

  it('is told from age ratings and from a site’s average', async () => {
    const { records } = await importText('Title,Rating,Score,IMDb Rating\nUp,PG,4,4.8');
    expect(records).toEqual([
      { title: 'Up', rating: 4, watched: true, publicRating: 4.8, extra: { Rating: 'PG' } },
    ]);
  });
});

describe('a column of dates', () => {
  const datesOf = async (...cells: string[]) =>
    (await column('Watched', ...cells)).movies.map(({ viewings }) =>
      viewings.map(({ date }) => date),
    );

  it('takes its order from a single telling date, however far down', async () => {
    const dates = await datesOf(...Array(2000).fill('03/04/2024'), '12/24/2024');
    expect(dates[0]).toEqual(['2024-03-04']);
  });

  it('asks if its dates contradict each other, and follows the answer', async () => {
    const a = 'Title,Watched\nUp,24/12/2024\nHeat,12/24/2024\nJaws,03/04/2024';
    const open = await importFiles({ a });
    expect(open.asks).toHaveSize(1);
    expect(open.movies.flatMap(({ viewings }) => viewings)).toEqual([]);
    const answered = await importFiles({ a }, [], {
      files: { a: { columns: { 1: { dateOrder: 'month' } } } },
    });
    expect(answered.asks).toEqual([]);
    expect(answered.movies.map(({ viewings }) => viewings[0]?.date)).toEqual([
      undefined!,
      '2024-12-24',
      '2024-03-04',
    ]);
  });

  it('does not ask where the order makes no difference', async () => {
    expect((await column('Watched', '05/05/2024', '2024-03-04')).asks).toEqual([]);
  });

  it('invents no day, and reads several in a cell', async () => {
    expect(
      await datesOf('March 2019', '2019', '2023-02-30', 'yes', '2024-01-01, 2024-02-02'),
    ).toEqual([[], [], [], [], ['2024-01-01', '2024-02-02']]);
  });
});

describe('a cell', () => {
  it('that is bad costs only itself, and is reported with its row', async () => {
    const { records, causes } = await importText(
      'Title,Year,Runtime,Director,Kind\n\nUp,19955,long,N/A,Opera',
    );
    expect(records).toEqual([
      {
        title: 'Up',
        kind: 'other',
        extra: { Year: '19955', Runtime: 'long', Director: 'N/A', Kind: 'Opera' },
      },
    ]);
    expect(causes.match(/^3: /gm)).toHaveSize(4);
  });

  it('with an unclosed quote does not swallow the rows below', async () => {
    const { titles } = await importText(
      'Title,Genres\n"Half Open,Drama\nAlien,"Horror, Sci-Fi"\n"Weird Al" Live,Music',
    );
    expect(titles).toEqual(['"Half Open', 'Alien', '"Weird Al" Live']);
  });

  it('that a bare comma has split is joined, and any other surplus is kept', async () => {
    const { records, causes } = await importText('Title,Year\nI, Robot,2004\nUp,2009,lent out');
    expect(records).toEqual([
      { title: 'I, Robot', released: 2004 },
      { title: 'Up', released: 2009, extra: { 'Column 3': 'lent out' } },
    ]);
    expect(causes).toMatch(/2: .*joined[^]*3: .*shifted/);
  });

  it('names people without cutting one in two', async () => {
    const { movies } = await column(
      'Director',
      'Scott, Ridley',
      'Joel & Ethan Coen',
      'Robert Downey, Sr.',
      'Lana Wachowski and Tom Tykwer',
    );
    expect(movies.map(({ directors }) => directors.length)).toEqual([1, 1, 1, 2]);
  });

  it('may be written the way a program prints it', async () => {
    const { records } = await importText(
      `Title;Genres;Tags;Note /20\n="007";[{'id': 1, 'name': 'Spy'}];['a', 'b'];16`,
    );
    expect(records).toEqual([
      { title: '007', genres: ['Spy'], tags: ['a', 'b'], rating: 4, watched: true },
    ]);
  });

  it('under a repeated or awkward heading is kept', async () => {
    const { movies } = await importText(
      'Title,Shelf,Shelf,__proto__,Genre 1,Genre 2\nUp,A,B,C,Comedy,Drama',
    );
    expect(Object.entries(movies[0].extra)).toEqual([
      ['Shelf', 'A'],
      ['Shelf (2)', 'B'],
      ['__proto__', 'C'],
    ]);
    expect(movies[0].genres).toEqual(['Comedy', 'Drama']);
  });

  it('that says "not watched" outweighs a rating', async () => {
    const { movies } = await importText('Title,Rating,Status\nUp,4,To watch\nHeat,,Seen');
    expect(movies.map(({ watched, watchlist }) => [watched, watchlist])).toEqual([
      [false, true],
      [true, false],
    ]);
  });
});

describe('a table without known headings', () => {
  it('is mapped by its values, and loses no first row', async () => {
    const { records } = await importText(
      'My list\n\n1995,Heat,Crime,4.5\n2019,1917,War,4\n1979,Alien,Horror,5',
    );
    expect(records[0]).toEqual({
      title: 'Heat',
      released: 1995,
      genres: ['Crime'],
      rating: 4.5,
      watched: true,
    });
    expect(records).toHaveSize(3);
  });

  it('survives a bare comma in a title', async () => {
    const { records } = await importText('Heat, 1995\nAlien, 1979\nUp, 2009\nI, Robot, 2004');
    expect(records.at(-1)).toEqual({ title: 'I, Robot', released: 2004 });
  });

  it('may have headings in another language', async () => {
    expect((await importText('Elokuva;Vuosi\nHeat;1995\nUp;2009')).titles).toEqual(['Heat', 'Up']);
  });

  it('asks for the titles if no column has text', async () => {
    expect((await importText('userId,movieId\n1,31\n1,1029')).asks).toEqual([
      jasmine.stringContaining('titles'),
    ]);
  });

  it('is a list of titles despite commas, brackets and titles that sound like headings', async () => {
    const titles = [
      '[REC]',
      'I, Robot',
      'Film',
      '20,000 Leagues Under the Sea',
      'Paris, Texas',
      'Total',
    ];
    expect((await importText(titles.join('\n'), 'list.txt')).titles).toEqual(titles);
    expect((await importText('Movie 1\nMovie 2')).titles).toHaveSize(2);
    expect((await importText('Film (1965)\nUp')).titles).toEqual(['Film', 'Up']);
    expect((await importText('1. Heat [1995]\n2. Up\n')).records).toEqual([
      { title: 'Heat', released: 1995 },
      { title: 'Up' },
    ]);
  });
});

describe('a workbook', () => {
  it('gives every sheet of movies, and numbers rows as Excel does', async () => {
    const book = workbookOf({
      Seen: [[], ['Title', 'Year'], [], ['Heat', { error: '#REF!' }]],
      Watchlist: [['Title'], ['Up']],
      Sums: [
        ['Hours', 12],
        ['Cost', 40],
      ],
    });
    const { records, causes } = await importFiles({ book });
    expect(records).toEqual([
      { title: 'Heat', watched: true, extra: { Year: '#REF!' } },
      { title: 'Up', watchlist: true },
    ]);
    expect(causes).toMatch(/You can still include it[^]*4: Year/);
  });
});

describe('the problem report', () => {
  it('has every problem, and no formula', async () => {
    const { problems, preview } = await importText(
      `Title,Year\n${',1995\n'.repeat(300)}`,
      '=1+1.csv',
    );
    const lines = writeProblemReport(problems).trim().split('\r\n');
    expect(preview.firstProblems.length).toBeLessThan(300);
    expect(lines).toHaveSize(301);
    expect(lines[300]).toMatch(/^'=1\+1\.csv,301,yes,/);
  });
});
