import { Movie } from '../../domain/movie';
import { groupForLetterboxd, LetterboxdGroup, writeLetterboxdCsv } from './letterboxd-csv';
import { FULL_MOVIE, movieOf } from './movies.testing';

const HEADINGS =
  'LetterboxdURI,imdbID,tmdbID,Title,Year,Directors,Rating,WatchedDate,Rewatch,Tags,Review';

async function linesOf(films: Movie[], group: LetterboxdGroup = 'watched') {
  return (await (await writeLetterboxdCsv(films, group))[0].text()).trimEnd().split('\n');
}

describe('the file for Letterboxd', () => {
  it('has a row for each viewing, and no notes', async () => {
    expect(await linesOf([FULL_MOVIE])).toEqual([
      HEADINGS,
      '2a9q,tt0110413,101,Léon,1994,Luc Besson,,,,,',
      String.raw`2a9q,tt0110413,101,Léon,1994,Luc Besson,4,2024-03-05,true,love; loss,"A \"classic\""`,
    ]);
  });

  it('puts the film’s rating on its latest row, and invents no date', async () => {
    const viewings = [{ date: '2024-01-02' }, { date: '2020-01-02' }];
    const films = [
      movieOf({ rating: 3.5, viewings }),
      movieOf({ rating: 2, ratedOn: '2021-01-01' }),
    ];
    expect((await linesOf(films)).slice(1)).toEqual([
      ',,,Léon,,,,2020-01-02,,,',
      ',,,Léon,,,3.5,2024-01-02,,,',
      ',,,Léon,,,2,,,,',
    ]);
  });

  it('quotes commas, and escapes a backslash so that it cannot swallow a quote', async () => {
    const [, row] = await linesOf([movieOf({ title: 'A\\', directors: ['B', 'C'] })]);
    expect(row).toBe(String.raw`,,,"A\\",,"B, C",,,,,`);
  });

  it('tells apart two films of one title and year', async () => {
    const films = ['https://boxd.it/aaaa', 'https://boxd.it/bbbb'].map((letterboxd) =>
      movieOf({ title: 'Swan Song', released: 2021, ids: { letterboxd } }),
    );
    expect((await linesOf(films)).slice(1)).toEqual([
      'https://boxd.it/aaaa,,,Swan Song,2021,,,,,,',
      'https://boxd.it/bbbb,,,Swan Song,2021,,,,,,',
    ]);
  });

  it('logs no viewing through the watchlist', async () => {
    expect(await linesOf([FULL_MOVIE], 'watchlist')).toEqual([
      HEADINGS,
      '2a9q,tt0110413,101,Léon,1994,Luc Besson,,,,,',
    ]);
  });

  it('keeps unseen films apart from seen ones, and leaves television out', () => {
    const groups = groupForLetterboxd([
      movieOf({ id: 'seen', watched: true }),
      movieOf({ id: 'both', rating: 3, watchlist: true }),
      movieOf({ id: 'neither' }),
      movieOf({ id: 'series', kind: 'series', watched: true }),
    ]);
    const ids = Object.values(groups).map((films) => films.map(({ id }) => id));
    expect(ids).toEqual([['seen', 'both'], ['both'], ['neither']]);
  });

  it('splits at 1 MB, with the headings in each file and no row lost', async () => {
    const viewings = [{ review: 'é'.repeat(5000) }];
    const films = Array.from({ length: 250 }, (_, title) => movieOf({ title, viewings }));
    const files = await writeLetterboxdCsv(films, 'watched');
    const texts = await Promise.all(files.map((file) => file.text()));
    const lines = texts.map((text) => text.trimEnd().split('\n'));

    expect(files.map(({ name }) => name)).toEqual(
      [1, 2, 3].map((n) => `letterboxd-watched-${n}-of-3.csv`),
    );
    expect(Math.max(...files.map(({ size }) => size))).toBeLessThanOrEqual(1_000_000);
    expect(lines.map(([first]) => first)).toEqual([HEADINGS, HEADINGS, HEADINGS]);
    expect(lines.flatMap((rows) => rows.slice(1).map((row) => row.split(',')[3]))).toEqual(
      films.map(({ title }) => title),
    );
  });
});
