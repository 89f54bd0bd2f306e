import { gzipSync, strToU8 } from 'fflate';
import { importFiles, importText, workbookOf, zipOf } from './import.testing';

const HEADINGS = ['Title', 'Year', 'Genres', 'Runtime', 'Rating', 'Watched on', 'Liked', 'Notes'];
const ROWS = [
  ['Amélie', '2001', 'Comedy, Romance', '122', '4.5', '2024-12-24', 'true', 'Said "oh", twice'],
  ['1917', '2019', 'War', '119', '3', '2025-01-03', 'false', ''],
  ['Heimat', '1984', 'Drama', '1439', '5', '', 'false', 'Two\nweekends'],
];
const CLEAN = [HEADINGS, ...ROWS];

const seen = (date: string, rating: number) => [{ date, rating, rewatch: false, review: null }];
const EXPECTED = [
  {
    title: 'Amélie',
    released: 2001,
    genres: ['Comedy', 'Romance'],
    length: 122,
    rating: 4.5,
    watched: true,
    liked: true,
    viewings: seen('2024-12-24', 4.5),
    notes: 'Said "oh", twice',
  },
  {
    title: '1917',
    released: 2019,
    genres: ['War'],
    length: 119,
    rating: 3,
    watched: true,
    viewings: seen('2025-01-03', 3),
  },
  {
    title: 'Heimat',
    released: 1984,
    genres: ['Drama'],
    length: 1439,
    rating: 5,
    watched: true,
    notes: 'Two\nweekends',
  },
];

const quote = (cell: string) => `"${cell.replaceAll('"', '""')}"`;
const csvOf = (rows: string[][], separator = ',') =>
  rows
    .map((row) =>
      row
        .map((cell) =>
          /["\n]/.test(cell) || cell.includes(separator.trim() || '\t') ? quote(cell) : cell,
        )
        .join(separator),
    )
    .join('\n');
const jsonOf = ([headings, ...rows]: string[][]) =>
  JSON.stringify(
    rows.map((row) => Object.fromEntries(row.map((cell, column) => [headings[column], cell]))),
  );

const withColumn = (column: number, ...cells: string[]) => [
  HEADINGS,
  ...ROWS.map((row, index) => row.with(column, cells[index] ?? '')),
];
const utf16 = (text: string) =>
  new Uint8Array(Uint16Array.from(text, (letter) => letter.charCodeAt(0)).buffer);
const latin1 = (text: string) => Uint8Array.from(text, (letter) => letter.charCodeAt(0));

const RESPELT: Record<string, string[][]> = {
  'as it is': CLEAN,
  'with headings in capitals and spaces': [
    HEADINGS.map((name) => ` ${name.toUpperCase()} `),
    ...ROWS,
  ],
  'with German headings': [
    ['Titel', 'Jahr', 'Genre', 'Laufzeit', 'Bewertung', 'Gesehen am', 'Favorit', 'Notizen'],
    ...ROWS,
  ],
  'with the columns reversed': CLEAN.map((row) => row.toReversed()),
  'with padded cells': CLEAN.map((row) => row.map((cell) => ` ${cell}\xa0`)),
  'with separate accents': CLEAN.map((row) => row.map((cell) => cell.normalize('NFD'))),
  'with decimal commas': withColumn(4, '4,5', '3,0', '5'),
  'with ratings out of 10': withColumn(4, '9', '6', '10'),
  'with ratings out of 100': withColumn(4, '90', '60', '100'),
  'with ratings that name their scale': withColumn(4, '9/10', '★★★☆☆', '100%'),
  'with years as fractions': withColumn(1, '2001.0', '2019.0', '1,984'),
  'with thousands marks': withColumn(3, '122', '119', '1.439'),
  'with hours and minutes': withColumn(3, '2h 2m', '1:59', '23 hrs 59 mins'),
  'with the day first': withColumn(5, '24.12.2024', '3.1.2025'),
  'with the month first': withColumn(5, '12/24/24', '1/3/25 11:30 PM'),
  'with month names': withColumn(5, '24. Dezember 2024', 'Friday, January 3rd, 2025'),
  'with times in other zones': withColumn(5, '2024-12-24T23:59:00-08:00', '2025/01/03 00:01'),
  'with serial dates': withColumn(5, '45650', '45660.75'),
  'with other words for yes': withColumn(6, 'X', 'No', ''),
};

const LAID_OUT: Record<string, string[][]> = {
  'under a caption': [['Movies'], [], ['Exported', '2025-02-01'], ...CLEAN],
  'under grouped headings': [['Film', '', '', '', 'Mine'], ...CLEAN],
  'with blank rows': [[], HEADINGS, ROWS[0], ['', ' '], ROWS[1], [], ROWS[2], ['', '', '']],
  'with a blank first column': CLEAN.map((row) => ['', ...row]),
  'with the headings repeated': [HEADINGS, ROWS[0], HEADINGS, ROWS[1], ROWS[2]],
  'with totals': [...CLEAN, ['Total', '', '', '1680']],
};

const ENCODED: Record<string, (text: string) => string | Uint8Array> = {
  'with a byte-order mark': (text) => `\ufeff${text}`,
  'in UTF-16': (text) => utf16(`\ufeff${text}`),
  'in UTF-16 without a mark': utf16,
  'in big-endian UTF-16': (text) => utf16(`\ufeff${text}`).map((_, at, bytes) => bytes[at ^ 1]),
  'in Windows-1252': latin1,
  'with Windows line ends': (text) => `${text}\n`.replaceAll('\n', '\r\n'),
  'with old Mac line ends': (text) => text.replaceAll('\n', '\r'),
  'with mixed line ends': (text) => text.replace('\n', '\r\n'),
  'in a code fence': (text) => `\`\`\`text\n${text}\n\`\`\`\n`,
  'in a ZIP': (text) => zipOf({ 'folder/list': text, '__MACOSX/folder/._list': '\0\0\0' }),
  'in a gzip': (text) => gzipSync(strToU8(text)),
};

const SEPARATED: Record<string, string> = {
  'with semicolons': csvOf(RESPELT['with decimal commas'], ';'),
  'with tabs': csvOf(CLEAN, '\t'),
  'with bars': csvOf(CLEAN, '|'),
  'with a space after each comma': csvOf(CLEAN, ', '),
  'with a sep= line': `sep=;\n${csvOf(CLEAN, ';')}`,
  'with every cell quoted': CLEAN.map((row) => row.map(quote).join(',')).join('\n'),
  'with backslashes before quotes': csvOf(CLEAN).replace('""oh""', '\\"oh\\"'),
  'with quotes that are not doubled': csvOf(CLEAN).replace('""oh""', '"oh"'),
};

function itReads(name: string, file: () => string | Uint8Array) {
  it(`reads ${name}`, async () => {
    const { records, asks } = await importFiles({ list: file() });
    expect(asks).toEqual([]);
    expect(records).toEqual(EXPECTED);
  });
}

describe('one table, saved in the ways people do', () => {
  for (const [way, rows] of Object.entries({ ...RESPELT, ...LAID_OUT })) {
    itReads(`CSV ${way}`, () => csvOf(rows));
    itReads(`xlsx ${way}`, () => workbookOf({ Films: rows }));
  }
  for (const [way, rows] of Object.entries(RESPELT)) itReads(`JSON ${way}`, () => jsonOf(rows));
  for (const [way, encode] of Object.entries(ENCODED)) {
    itReads(`CSV ${way}`, () => encode(csvOf(CLEAN)));
    itReads(`JSON ${way}`, () => encode(jsonOf(CLEAN)));
  }
  for (const [way, text] of Object.entries(SEPARATED)) itReads(`CSV ${way}`, () => text);

  itReads('JSON in a wrapper', () => `{"count": 3, "results": ${jsonOf(CLEAN)}}`);
  itReads('JSON Lines', () => jsonOf(CLEAN).slice(1, -1).replaceAll('},{', '}\n{'));
  itReads('JSON rows', () => JSON.stringify(CLEAN));
  itReads('xlsx with typed cells', () =>
    workbookOf({
      Films: [
        HEADINGS,
        [
          'Amélie',
          2001,
          'Comedy, Romance',
          new Date('1899-12-30T02:02Z'),
          4.5,
          new Date('2024-12-24'),
          true,
          'Said "oh", twice',
        ],
        [1917, 2019, 'War', 119, 2.9999999999999996, new Date('2025-01-03T23:30Z'), false],
        ['Heimat', 1984, 'Drama', 1439, 5, null, false, 'Two\nweekends'],
      ],
    }),
  );

  it('keeps the UTF-8 letters of a file with one legacy byte, and says so', async () => {
    const list = new Uint8Array([...strToU8('Title\nAmélie\nСталкер\n'), ...latin1('Léon')]);
    const { titles, causes } = await importFiles({ list });
    expect(titles).toEqual(['Amélie', 'Сталкер', 'Léon']);
    expect(causes).toContain('not UTF-8');
  });

  it('doubts Windows-1252 for Cyrillic, and reads it in the chosen encoding', async () => {
    const list = latin1('Title\n\xd1\xf2\xe0\xeb\xea\xe5\xf0');
    expect((await importFiles({ list })).causes).toContain('Choose the encoding');
    const chosen = await importFiles({ list }, [], {
      files: { list: { encoding: 'windows-1251' } },
    });
    expect(chosen.titles).toEqual(['Сталкер']);
  });

  it('reads our own CSV after Excel has respelt its dates and line ends', async () => {
    const { movies } = await importText(
      'Title; Rated on; Reelbook ID\nHeat; 24.12.2024; a\r\nUp; 03.01.2025; b\r\nTotal;;',
    );
    expect(movies.map(({ id, ratedOn }) => [id, ratedOn])).toEqual([
      ['a', '2024-12-24'],
      ['b', '2025-01-03'],
    ]);
  });
});
