import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { yearIn } from '@movies/data/lookup/json';
import { Requester } from '@movies/data/lookup/requester';
import { toFilm } from '@movies/data/lookup/wikidata/item';
import { readPageImages } from '@movies/data/lookup/wikidata/page-images';
import {
  hitOf,
  itemOf,
  linksOf,
  readEntities,
  readSearch,
  valuesOf,
} from '@movies/data/lookup/wikidata/read-entities';
import { itemIn, literalIn, rowsOf } from '@movies/data/lookup/wikidata/read-sparql';

// Real replies, which other projects recorded. They are not ours to ship, so they are read in place.
const FOLDER = process.env['RECORDED_REPLIES'] ?? '../shared/lookup/recorded';

const recorded = (name: string) => JSON.parse(readFileSync(`${FOLDER}/${name}.json`, 'utf8'));

test.skip(!existsSync(FOLDER), 'The recorded replies are not here.');

test('reads a row of the query service', () => {
  const [row] = rowsOf(recorded('sparql-film'));
  expect(yearIn(literalIn(row, 'publicationDate'))).toBe(2013);
  expect([literalIn(row, 'duration'), itemIn(row, 'director')]).toEqual(['94', 'Q13704719']);
  expect([literalIn(row, 'genre'), literalIn(row, 'director')]).toEqual(['', '']);
});

test('passes over a deleted item, and takes a person for no film', () => {
  const [[id, entity], ...others] = readEntities(recorded('wbgetentities-item-and-missing'));
  expect([id, others, linksOf(entity, 'P31'), hitOf(id, entity)]).toEqual([
    'Q42',
    [],
    ['Q5'],
    null,
  ]);
  expect(itemOf(entity, new Map())).toMatchObject({
    label: ['Douglas Adams'],
    article: ['Douglas Adams'],
    imdb: [expect.stringMatching(/^nm/)],
  });
});

test('takes "no value" as none', () => {
  const [[, entity]] = readEntities(recorded('wbgetentities-novalue'));
  expect([valuesOf(entity, 'P576'), valuesOf(entity, 'P373')]).toEqual([[], ['Foo Fighters']]);
});

test("reads a real film's values", () => {
  // Recorded from the REST API, which wraps the same values differently.
  const { statements, labels } = recorded('rest-item-blade-runner');
  const claimOf = ({ rank, property, value: { content } }) => {
    const value = property.data_type === 'wikibase-item' ? { id: content } : content;
    return { rank, mainsnak: { datavalue: { value } } };
  };
  const claims = Object.entries<[]>(statements).map(([name, all]) => [name, all.map(claimOf)]);
  const entity = { labels: { en: { value: labels.en } }, claims: Object.fromEntries(claims) };
  const names = new Map([['Q56005', 'Ridley Scott']]);

  expect(toFilm(hitOf('Q184843', entity)!, itemOf(entity, names))).toMatchObject({
    title: 'Blade Runner',
    years: [1982],
    details: { directors: ['Ridley Scott'], length: 112, imdb: 'tt0083658', tmdb: '78' },
  });
});

test('reads a search, with and without hits', () => {
  expect(readSearch(recorded('wbsearchentities-hits'))[0]).toEqual({ id: 'Q169889', name: 'ABC' });
  expect(readSearch(recorded('wbsearchentities-empty'))).toEqual([]);
});

test('finds pictures under normalized titles, and none through a redirect', () => {
  expect(readPageImages(recorded('pageimages-normalized'), ['Barack_Obama', 'Joe_Biden'])).toEqual([
    ['Barack_Obama', expect.stringContaining('Barack_Obama.jpg')],
    ['Joe_Biden', expect.stringContaining('Joe_Biden.jpg')],
  ]);
  const titles = ['Abama', 'Abacab', 'ABA All-Time Team'];
  expect(readPageImages(recorded('pageimages-redirects-continue'), titles)).toEqual([
    ['Abacab', 'https://upload.wikimedia.org/wikipedia/en/2/2c/Abacab.jpg'],
  ]);
});

for (const [name, failure] of [
  ['error-maxlag', 'busy'],
  ['error-no-such-entity', 'refused'],
]) {
  test(`takes ${name} for a failure, though its status is 200`, async () => {
    const network = { fetch: async () => Response.json(recorded(name)), now: () => 0 };
    const embargo = Object.assign(() => 0, { set: () => undefined });
    const service = { name: 'Wikidata', rate: { requests: 1, ms: 1 } };
    const { signal } = new AbortController();
    const reply = new Requester(network as never, embargo).json(service, '', {}, signal);
    await expect(reply).rejects.toMatchObject({ failure });
  });
}
