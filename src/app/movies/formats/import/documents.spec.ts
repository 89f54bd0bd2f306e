import { importFiles, importText, recordsOf, valuesOf } from './import.testing';
import { MAX_DEPTH, MAX_TITLE_LENGTH } from './limits';

const importJson = (json: unknown) => importText(JSON.stringify(json), 'movies.json');
const HEAT = { title: 'Heat', year: 1995 };
const UP = { title: 'Up', year: 2009 };

describe('a JSON document', () => {
  it('has its list found at any depth, and no person taken for a movie', async () => {
    const edges = [HEAT, UP].map((movie) => ({ node: { movie, score: 8 } }));
    const viewer = { name: 'Ann', friends: [{ name: 'Bob' }], ratings: { edges } };
    const { movies } = await importJson({ data: { viewer } });
    expect(movies.map(({ title, rating }) => `${title} ${rating}`)).toEqual(['Heat 4', 'Up 4']);
  });

  it('may hold named lists, or movies by their ids', async () => {
    const { movies } = await importJson({ name: 'Ann', lists: [{ name: 'Noir', items: [HEAT] }] });
    expect(movies.map(({ lists }) => lists[0].name)).toEqual(['Noir']);
    const { records } = await importJson({ tt0113277: HEAT, tt1049413: UP });
    expect(records.map(({ ids }) => ids.imdb)).toEqual(['tt0113277', 'tt1049413']);
  });

  it('may hold several people’s movies, of whom one can be chosen', async () => {
    const users = [
      { name: 'Ann', movies: [HEAT] },
      { name: 'Bob', movies: [UP] },
    ];
    const files = { 'a.json': JSON.stringify({ users }) };
    const all = await importFiles(files);
    expect(all.titles).toEqual(['Heat', 'Up']);
    const { name, questions } = all.preview.files[0];
    expect(questions).toEqual([jasmine.objectContaining({ names: ['Ann', 'Bob'] })]);
    const one = await importFiles(files, [], { files: { [name]: { profile: 'Bob' } } });
    expect(one.titles).toEqual(['Up']);
  });

  it('is not broken by a legacy encoding', async () => {
    const titled = async (...title: number[]) => {
      const [start, end] = ['[{"title":"', '"}]'].map((text) => new TextEncoder().encode(text));
      return (await importFiles({ 'a.json': Uint8Array.of(...start, ...title, ...end) })).titles;
    };
    expect(await titled(0x4c, 0xe9, 0x6f, 0x6e)).toEqual(['Léon']);
    // In Shift JIS, the second byte of this letter is that of a backslash.
    expect(await titled(0x83, 0x5c)).toEqual(['ソ']);
  });

  for (const [text, cause] of [
    ['[\n{"title":"Heat"},\n{"title":"Up",}\n]', 'line 3: a comma stands before a closing bracket'],
    ['[\n{"title":"Heat"}\n{"title":"Up"}\n]', 'line 3: a comma is missing'],
    ['[{"title":\nHeat}]', 'line 2: a word is not in double quotes'],
    ['[{"title":"C:\\Movies"}]', 'line 1: a backslash in a text must be doubled'],
    ['[\n{"title":"He', 'line 2: the file ends too early'],
    ['{"title":"Heat"}\n{"title":"Up"\n{"title":"Jaws"}', 'line 2: the line ends too early'],
  ]) {
    it(`says that it is broken on ${cause}`, async () => {
      await expectAsync(importText(text)).toBeRejectedWithError(new RegExp(cause));
    });
  }
});

describe('an XML document', () => {
  it('is read like JSON, whichever program wrote it', async () => {
    const film = '<film year="1995"><title><![CDATA[Heat & Dust]]></title></film>';
    expect(await recordsOf(`<?xml version="1.0"?><shelf>${film}${film}</shelf>`)).toEqual([
      { title: 'Heat & Dust', released: 1995 },
    ]);
  });

  it('never has an entity of its own expanded', async () => {
    const xml =
      '<?xml version="1.0"?><!DOCTYPE movie [<!ENTITY a "Up">]><movie><title>&a;</title></movie>';
    expect(await valuesOf('title', xml)).toEqual(['&a;']);
  });

  it('says where it is broken', async () => {
    await expectAsync(importText('<movie>\n<title>Heat</year></movie>')).toBeRejectedWithError(
      /XML is broken on line 2: a closing tag does not match/,
    );
  });
});

describe('a document’s limit', () => {
  it('of nesting refuses a file, whether or not its brackets are closed', async () => {
    const open = '['.repeat(200_000);
    for (const text of [open, open + ']'.repeat(200_000), '<movie>'.repeat(MAX_DEPTH + 1)]) {
      await expectAsync(importText(text, 'a.json')).toBeRejectedWithError(/limit of 64 levels/);
    }
  });

  it('of a title’s length skips the row', async () => {
    const longest = 'x'.repeat(MAX_TITLE_LENGTH);
    const { titles, causes } = await importText(`${longest}\n${longest}y`);
    expect(titles).toEqual([longest]);
    expect(causes).toContain('2: The title is over the limit of 500 characters');
  });
});
