import { importFiles, zipOf } from '../import/import.testing';

const letterboxd = (name: string, description: string, ...rows: string[]) =>
  [
    'Letterboxd list export v7',
    'Date,Name,Tags,URL,Description',
    `2024-01-01,${name},,https://boxd.it/l1,"${description}"`,
    '',
    'Position,Name,Year,URL,Description',
    ...rows,
  ].join('\r\n');
const heat = (note: string) => `1,Heat,1995,https://boxd.it/a1,${note}`;

const descriptionsOf = ({ preview }) =>
  Object.fromEntries(preview.belongings.records.map(({ key, value }) => [key, value.description]));
const notesOf = ({ lists }) => lists.map(({ name, note }) => [name, note]);

describe('An imported list', () => {
  const files = {
    'letterboxd.zip': zipOf({
      'lists/a.csv': letterboxd('Night', 'Neon,\r\n\r\nand <i>rain</i>.', heat('The airport.')),
      'lists/b.csv': letterboxd('Heists', '', heat('The bank.')),
      'lists/c.csv': letterboxd('Soon', 'Nothing yet.'),
    }),
  };

  it('keeps its description, also without movies, and each entry its own note', async () => {
    const result = await importFiles(files);
    expect(descriptionsOf(result)).toEqual({
      Night: 'Neon,\n\nand <i>rain</i>.',
      Soon: 'Nothing yet.',
    });
    expect(result.movies.map(notesOf)).toEqual([
      [
        ['Night', 'The airport.'],
        ['Heists', 'The bank.'],
      ],
    ]);
    expect([result.movies[0].notes, result.causes]).toEqual([null, '']);
    expect((await importFiles(files, result.movies)).put).toEqual([]);
  });

  it('takes its description to the name that the user gives it', async () => {
    const list = letterboxd('Night', 'Neon.', heat(''));
    const result = await importFiles({ list }, [], { files: { list: { listName: 'Dark' } } });
    expect(descriptionsOf(result)).toEqual({ Dark: 'Neon.' });
  });

  it('leaves a note with the movie if it is read as the watchlist', async () => {
    const list = letterboxd('Night', 'Neon.', heat('The airport.'));
    const result = await importFiles({ list }, [], { files: { list: { meaning: 'watchlist' } } });
    expect([descriptionsOf(result), result.movies[0].notes]).toEqual([{}, 'The airport.']);
  });

  it('comes from Trakt with both too', async () => {
    const movie = { title: 'Heat', year: 1995, ids: { trakt: 1 } };
    const result = await importFiles({
      'trakt.zip': zipOf({
        'lists/lists.json': JSON.stringify([
          { name: 'Night', description: 'Neon.', ids: { trakt: 9 } },
        ]),
        'lists/list-9-night.json': JSON.stringify([
          {
            rank: 1,
            listed_at: '2024-01-01T10:00:00Z',
            notes: 'The airport.',
            type: 'movie',
            movie,
          },
        ]),
      }),
    });
    expect(descriptionsOf(result)).toEqual({ Night: 'Neon.' });
    expect(notesOf(result.movies[0])).toEqual([['Night', 'The airport.']]);
  });
});
