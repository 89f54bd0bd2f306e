import { strToU8 } from 'fflate';
import * as fc from 'fast-check';
import { isEqual } from 'lodash-es';
import { writeBackup } from '../backup/write-backup';
import { writeLibraryCsv } from '../export/library-csv';
import { anyLibrary } from '../export/movies.testing';
import { DIALECTS } from '../export/spreadsheet';
import { ImportError } from './import-error';
import { importFiles, importText, workbookOf, zipOf } from './import.testing';

const SEEDED = { seed: 1895, numRuns: 150 };
const someLibrary = anyLibrary.filter(({ length }) => length > 0);
const plain = (value: unknown) => JSON.parse(JSON.stringify(value));

const expectToHold = <T>(property: fc.IAsyncProperty<T>, parameters: typeof SEEDED) =>
  expectAsync(fc.assert(property, parameters)).toBeResolved();

const oneOf = (...cells: string[]) => fc.constantFrom(...cells);

/** Few titles and ids, so that rows keep meeting, agreeing and contradicting each other. */
const crowdedFile = fc
  .array(
    fc.tuple(
      oneOf('Heat', 'HEAT', 'The Thing', '"Thing, The"'),
      oneOf('1995', '1995', ''),
      oneOf('', '', 'tt0000001', 'tt0000002'),
      oneOf('', '', '', '7', '8'),
      oneOf('', '', '', 'series'),
      oneOf('', '3', '4.5', 'great'),
      oneOf('', '', 'yes', '2024-01-01', '2024-05-05'),
      oneOf('', '', 'Tense', 'Long'),
      oneOf('', 'a', 'b'),
      oneOf('', 'A1', 'B2'),
    ),
    { minLength: 1, maxLength: 8 },
  )
  .map((rows) =>
    ['Title,Year,IMDb ID,TMDB ID,Kind,Rating,Watched,Review,Tags,Shelf', ...rows].join('\n'),
  );

describe('importing', () => {
  it('gives back the library of any backup', () =>
    expectToHold(
      fc.asyncProperty(someLibrary, async (library) => {
        const [file] = await writeBackup('backup', { movies: library }, async () => null);
        const { movies, problems } = await importText(await file.text(), file.name);
        return isEqual(plain(movies), plain(library)) && !problems.length;
      }),
      SEEDED,
    ));

  it('gives back the library of any CSV of ours', () =>
    expectToHold(
      fc.asyncProperty(
        someLibrary,
        fc.constantFrom(...Object.values(DIALECTS)),
        async (library, dialect) => {
          const file = await writeLibraryCsv(library, dialect);
          const { movies, problems } = await importText(await file.text());
          return isEqual(plain(movies), plain(library)) && !problems.length;
        },
      ),
      SEEDED,
    ));

  it('changes nothing the second time, whatever the library held before', () =>
    expectToHold(
      fc.asyncProperty(crowdedFile, crowdedFile, async (earlier, file) => {
        const before = await importText(earlier);
        const once = await importFiles({ file }, before.movies);
        const twice = await importFiles({ file }, once.movies);
        return !twice.put.length && !twice.remove.length;
      }),
      { ...SEEDED, numRuns: 300 },
    ));

  it('makes valid movies of arbitrary bytes, or refuses them by name', () => {
    const csv = 'Title,Year,Rating,Watched on,Runtime\n"Heat, The",1995,4.5,24.12.2024,2h 50m\n';
    const wholeFiles = [
      strToU8(csv),
      strToU8(
        '[{"type":"movie","rating":7,"movie":{"title":"Heat","year":1995,"ids":{"trakt":1}}}]',
      ),
      strToU8('{"format":"reelbook","version":1,"movies":[{"id":"a","title":"Heat","rating":4}]}'),
      zipOf({ 'a.csv': csv }),
      workbookOf({ Films: [['Title'], ['Heat']] }),
    ];
    const damaged = fc
      .tuple(
        fc.constantFrom(...wholeFiles),
        fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 }),
      )
      .map(([whole, changes]) => {
        const bytes = whole.slice();
        for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
        return bytes;
      });
    const punctuation = fc.string({
      unit: oneOf(...'",;\t\n\r[]{}\\ 1/', 'Title', 'Year', '(1995)'),
      maxLength: 30,
    });
    return expectToHold(
      fc.asyncProperty(fc.oneof(fc.uint8Array(), damaged, punctuation), async (file) => {
        try {
          const { movies, counts } = await importFiles({ file });
          return movies.length === counts.added;
        } catch (error) {
          if (error instanceof ImportError) return error.message.startsWith('“file');
          throw error;
        }
      }),
      { ...SEEDED, numRuns: 600 },
    );
  });
});
