import * as fc from 'fast-check';
import { Movie } from '../../domain/movie';
import { Poster } from '../../domain/movie-parts';
import { anyLibrary, FULL_MOVIE, movieOf } from '../export/movies.testing';
import { MAX_FILE_BYTES } from '../import/limits';
import { BackupError, isBackup, readBackup } from './read-backup';
import { MAX_BACKUP_BYTES, writeBackup } from './write-backup';

const POSTER = { type: 'image/png', bytes: Uint8Array.of(0x03, 0x10, 0xff, 0xff) };

async function written(movies: Movie[], poster: Poster | null = POSTER) {
  const [file] = await writeBackup('backup', { movies }, async () => poster);
  return JSON.parse(await file.text());
}
const read = (...movies: unknown[]) => readBackup({ format: 'reelbook', version: 1, movies });

describe('writing a backup', () => {
  it('spells out every field, also of a movie that has only a title', async () => {
    expect(await written([movieOf({})])).toEqual({
      format: 'reelbook',
      version: 2,
      settings: {},
      records: [],
      movies: [
        {
          ...{ id: 'm1', title: 'Léon', originalTitle: null, notes: null, kind: 'movie' },
          ...{ released: null, length: null, rating: null, publicRating: null, ratedOn: null },
          ...{ watched: false, watchlist: false, liked: false },
          ...{ genres: [], directors: [], tags: [], viewings: [], lists: [] },
          ...{ ids: {}, extra: {}, poster: null },
          ...{ description: null, countries: [], languages: [], cast: [] },
          ...{ posterUrl: null, lookedUp: null },
        },
      ],
    });
  });

  it('carries a poster as base64, and not its id', async () => {
    const json = await written([movieOf({ posterId: 'p1' })]);
    expect(json.movies[0].poster).toEqual({ type: 'image/png', bytes: 'AxD//w==' });
    expect(readBackup(json).movies).toEqual([
      { row: 1, record: { id: 'm1', title: 'Léon' }, poster: POSTER },
    ]);
  });

  it('keeps an untouched sample movie marked as one', async () => {
    const { movies } = readBackup(await written([movieOf({ sample: true })]));
    expect(movies[0].record.sample).toBeTrue();
  });

  it('splits into whole backups that stay within the limit, counted in bytes', async () => {
    const movies = Array.from({ length: 30 }, (_, id) => movieOf({ id, notes: '映'.repeat(200) }));
    const files = await writeBackup('backup', { movies }, async () => null, { maxBytes: 5000 });
    const texts = await Promise.all(files.map((file) => file.text()));
    const restored = texts.flatMap((text) => readBackup(JSON.parse(text)).movies);

    expect(files.length).toBe(8);
    expect(Math.max(...files.map(({ size }) => size))).toBeLessThanOrEqual(5000);
    expect(restored.map(({ record }) => record)).toEqual(movies.map((movie) => movie.toJSON()));
  });

  it('carries records of any collection and settings, in every part', async () => {
    const records = [{ collection: 'unknown', key: '__proto__', value: { a: [1, 'é'] } }];
    const settings = { theme: 'dark' };
    const movies = ['a', 'b'].map((id) => movieOf({ id, notes: 'x'.repeat(3000) }));
    const files = await writeBackup('backup', { movies, records, settings }, async () => null, {
      maxBytes: 5000,
    });
    expect(files.length).toBe(2);
    for (const file of files) {
      const backup = readBackup(JSON.parse(await file.text()));
      expect([backup.records, backup.settings, backup.problems]).toEqual([records, settings, []]);
    }
  });

  it('splits below the size that an import accepts', () => {
    expect(MAX_BACKUP_BYTES).toBeLessThan(MAX_FILE_BYTES);
  });

  it('refuses to write a file that could not be restored', async () => {
    const backup = writeBackup(
      'backup',
      { movies: [movieOf({ notes: 'x'.repeat(5000) })] },
      async () => null,
      { maxBytes: 5000 },
    );
    await expectAsync(backup).toBeRejectedWithError(/“Léon” alone is larger/);
  });

  it('gives back any library exactly', async () => {
    await fc.assert(
      fc.asyncProperty(anyLibrary, async (library) => {
        const { movies, problems } = readBackup(await written(library));
        expect(problems).toEqual([]);
        expect(movies.map(({ record }) => movieOf(record))).toEqual(library);
      }),
      { seed: 4, examples: [[[FULL_MOVIE]]] },
    );
  });
});

describe('reading a backup', () => {
  it('knows one by its format', () => {
    expect([{ format: 'reelbook' }, { movies: [] }, [], null].map(isBackup)).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });

  it('needs only an id and a title, and takes bytes as numbers', () => {
    const poster = { type: 'image/png', bytes: [3, 16, 255, 255] };
    expect(read({ id: 'a', title: 1917, poster })).toEqual({
      movies: [{ row: 1, record: { id: 'a', title: '1917' }, poster: POSTER }],
      problems: [],
      records: [],
      settings: {},
    });
  });

  it('loses only the bad value, reports it and keeps its text', () => {
    const viewings = ['yesterday', { date: '2023-02-29', rating: 4 }];
    const entry = { id: 'a', title: 'A', rating: 7, length: 90, shelf: 'B', viewings };
    const { movies, problems } = read(entry);
    const { rating, length, extra } = movies[0].record;

    expect([rating, length]).toEqual([undefined, 90]);
    expect(movies[0].record.viewings!.map(({ date, rating }) => [date, rating])).toEqual([
      [null, 4],
    ]);
    expect(extra).toEqual({
      rating: '7',
      'viewings.0': 'yesterday',
      'viewings.1.date': '2023-02-29',
      shelf: 'B',
    });
    expect(problems.length).toBe(4);
    expect(problems[0]).toEqual({
      row: 1,
      cause: 'rating must be from 0.5 to 5, in steps of 0.5, not 7. It was kept as extra text.',
      skipped: false,
    });
    expect(entry.rating).withContext('the input').toBe(7);
  });

  it('gives up a list that is faulty throughout', () => {
    const { movies, problems } = read({ id: 'a', title: 'A', tags: Array(5000).fill({}) });
    expect(movies[0].record.tags).toBeUndefined();
    expect(problems.at(-1)!.cause).toContain('tags has too many faults');
  });

  for (const poster of [
    { type: 'image/png', bytes: 'A*D/' },
    { type: 'image/png', bytes: [256] },
    { type: 'text/html', bytes: 'AxD//w==' },
    'poster.jpg',
  ]) {
    it(`keeps the movie when its poster is ${JSON.stringify(poster)}`, () => {
      const { movies, problems } = read({ id: 'a', title: 'A', poster });
      expect(movies.map((movie) => movie.poster)).toEqual([null]);
      expect(problems.map(({ cause }) => cause)).toEqual([jasmine.stringMatching(/^poster/)]);
    });
  }

  it('skips only what has no title', () => {
    const { movies, problems } = read({ id: 'a', title: ' ' }, null, { id: 'b', title: 'B' });
    expect(movies.map(({ row }) => row)).toEqual([3]);
    expect(problems.filter(({ skipped }) => skipped).map(({ row }) => row)).toEqual([1, 2]);
  });

  it('never lets one movie replace another through a missing or repeated id', () => {
    const { movies, problems } = read(
      { id: 'a', title: 'A' },
      { id: 'a', title: 'B' },
      { title: 'C' },
    );
    expect(new Set(movies.map(({ record }) => record.id)).size).toBe(3);
    expect(problems.map(({ row }) => row)).toEqual([2, 3]);
  });

  it('loses only the record that is faulty, and says which', () => {
    const good = { collection: 'lists', key: 'Best', value: 0 };
    const deep = { ...good, value: JSON.parse('['.repeat(5000) + ']'.repeat(5000)) };
    const records = [null, { ...good, key: 1 }, { ...good, value: null }, deep, good];
    const backup = readBackup({ format: 'reelbook', version: 2, movies: [], records, settings: 1 });
    expect(backup.records).toEqual([good]);
    expect(backup.problems.map(({ cause }) => cause.split(' ')[0])).toEqual([
      'settings',
      ...[0, 1, 2, 3].map((index) => `records.${index}`),
    ]);
  });

  it('refuses a newer version and a damaged frame by name', () => {
    const reading = (fields: object) => () => readBackup({ format: 'reelbook', ...fields });
    expect(reading({ version: 99, movies: [] })).toThrowError(
      BackupError,
      /made by a newer version/,
    );
    expect(reading({ version: 'x', movies: [] })).toThrowError(BackupError, /version is "x"/);
    expect(reading({ version: 3, movies: [] })).toThrowError(BackupError, /format 3/);
    expect(reading({ version: 0, movies: [] })).toThrowError(BackupError, /version is 0/);
    expect(reading({ version: 1 })).toThrowError(BackupError, /no list of movies/);
  });

  it('makes a valid movie of any JSON in any field', () => {
    const field = fc.constantFrom(...Object.keys(FULL_MOVIE).slice(2), 'poster', '__proto__');
    fc.assert(
      fc.property(fc.dictionary(field, fc.jsonValue()), (fields) => {
        const [{ record }] = read({ ...fields, id: 'a', title: 'A' }).movies;
        expect(() => movieOf(JSON.parse(JSON.stringify(record)))).not.toThrow();
      }),
      { seed: 4 },
    );
  });
});
