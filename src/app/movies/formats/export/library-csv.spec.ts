import * as fc from 'fast-check';
import Papa from 'papaparse';
import {
  isLibraryCsv,
  readLibraryCsvRow,
  writeClipboardRows,
  writeLibraryCsv,
} from './library-csv';
import { anyLibrary, FULL_MOVIE, movieOf } from './movies.testing';
import { dialectOf, DIALECTS, guard, unguard } from './spreadsheet';

const parse = (text: string, delimiter = ',', newline: '\n' | '\r\n' = '\r\n') =>
  Papa.parse<string[]>(text, { delimiter, newline, skipEmptyLines: true }).data;

/** `Blob.text` would drop the byte-order mark. */
const textOf = async (file: Promise<Blob>) =>
  new TextDecoder('utf-8', { ignoreBOM: true }).decode(await (await file).arrayBuffer());

function readAll([headings, ...rows]: string[][]) {
  return rows.map((cells) => {
    const { record, problems } = readLibraryCsvRow(headings, cells);
    expect(problems).toEqual([]);
    return movieOf(record);
  });
}

describe('the library as CSV', () => {
  it('is written for Excel and for people', async () => {
    expect(await textOf(writeLibraryCsv([FULL_MOVIE]))).toBe(
      '\ufeffTitle,Year,Directors,Genres,Minutes,Rating,Public rating,Watched,Watchlist,Liked,Tags,' +
        'Lists,Viewings,Rated on,Notes,Original title,Kind,IMDb ID,TMDB ID,Letterboxd ID,Trakt ID,' +
        'MovieLens ID,Reelbook ID,Extra: Shelf\r\n' +
        'Léon,1994,Luc Besson,"Crime; Drama",110,4.5,8.5,yes,yes,yes,"""love; loss""",' +
        '"Best #3, ""First; best""; Owned","Seen 2024-03-05, 4 stars, rewatch, ""A \\""classic\\""""; Seen",' +
        '2024-03-06,"Two\nlines",Léon: The Professional,short,tt0110413,101,2a9q,70,293,m1,B\r\n',
    );
  });

  it('uses semicolons and decimal commas where Excel does', async () => {
    expect(['en-GB', 'de-DE', 'fr'].map(dialectOf)).toEqual(['comma', 'semicolon', 'semicolon']);
    expect(await textOf(writeLibraryCsv([FULL_MOVIE], DIALECTS.semicolon))).toContain(
      ';110;"4,5";"8,5";yes;',
    );
  });

  it('takes a system locale for a language, and anything else for English', () => {
    expect(['de_DE', 'fr_FR.UTF-8', 'de_DE@euro'].map(dialectOf)).toEqual(
      Array(3).fill('semicolon'),
    );
    expect(['C', 'C.UTF-8', 'en_US', '', '*'].map(dialectOf)).toEqual(Array(5).fill('comma'));
  });

  for (const dialect of Object.values(DIALECTS)) {
    it(`gives back any library from a file or the clipboard, with "${dialect.separator}"`, async () => {
      await fc.assert(
        fc.asyncProperty(anyLibrary, async (library) => {
          const file = parse(await textOf(writeLibraryCsv(library, dialect)), dialect.separator);
          const pasted = parse(await textOf(writeClipboardRows(library, dialect)), '\t', '\n');
          expect(isLibraryCsv(file[0])).toBeTrue();
          expect(readAll(file)).toEqual(library);
          expect(readAll(pasted)).toEqual(library);
          expect(file.flat().filter((cell) => /^(\s*[=+@-]|[\t\r])/.test(cell))).toEqual([]);
        }),
        { seed: 4, examples: [[[FULL_MOVIE]]] },
      );
    });
  }

  it('guards formulas and what a spreadsheet would convert', () => {
    const formulas = ['=1+1', '+1', '-30-', '@home', ' =A1', '\tx', "'=1"];
    for (const text of [...formulas, '9/11', '007', '3:10', '1e5', 'May 18', 'True', '(500)']) {
      expect(guard(text)).toBe(`'${text}`);
      expect(unguard(guard(text))).toBe(text);
    }
  });

  it('leaves ordinary titles alone', () => {
    for (const text of [
      '1917',
      "'71",
      "'Round Midnight",
      'May',
      '3:10 to Yuma',
      '8½',
      '12 Monkeys',
    ]) {
      expect([guard(text), unguard(text)]).toEqual([text, text]);
    }
  });
});

describe('reading a row of the library’s CSV', () => {
  const read = (row: Record<string, string>, readDate?: (cell: string) => string | null) =>
    readLibraryCsvRow(['Reelbook ID', ...Object.keys(row)], ['a', ...Object.values(row)], readDate);

  it('does not claim other people’s files', () => {
    expect(isLibraryCsv(['Title', 'Year', 'Rating'])).toBeFalse();
    expect(isLibraryCsv([' reelbook id', 'TITLE'])).toBeTrue();
  });

  it('takes what people and spreadsheets make of it', () => {
    const row = { ' TITLE': ' A', minutes: '1,440', Rating: '３,５', Liked: 'TRUE', Kind: 'Short' };
    expect(read({ ...row, Directors: '"Weird Al" Yankovic;B', Shelf: 'C' })).toEqual({
      record: {
        ...{ id: 'a', title: 'A', length: 1440, rating: 3.5, liked: true, kind: 'short' },
        ...{ directors: ['"Weird Al" Yankovic', 'B'], extra: { Shelf: 'C' } },
      },
      problems: [],
    });
  });

  it('loses only a bad cell, reports it and keeps its text', () => {
    const bad = {
      Rating: '9',
      Watched: 'maybe',
      Viewings: 'Seen 2023-02-29',
      'Rated on': '1/2/24',
    };
    const { record, problems } = read({ Title: 'A', Year: '1994', ...bad });
    expect(record).toEqual({ id: 'a', title: 'A', released: 1994, extra: bad });
    expect(problems.map((problem) => problem.split(' must')[0])).toEqual([
      'Rating',
      'Watched',
      'Viewings: date',
      'Rated on',
    ]);
  });

  it('lets the caller read a respelt date', () => {
    expect(read({ 'Rated on': '1/2/24' }, () => '2024-02-01').record.ratedOn).toBe('2024-02-01');
  });

  it('gives a row that was added in a spreadsheet an id, and points it out', () => {
    const { record, problems } = readLibraryCsvRow(['Title', 'Reelbook ID'], ['Total']);
    expect(record.id).toMatch(/\w/);
    expect(problems).toEqual([jasmine.stringContaining('“Total” has no Reelbook ID')]);
  });
});
