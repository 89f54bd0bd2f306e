import expected from '../../../../../fixtures/imports/expected.json';
import moreExpected from '../../../../../fixtures/imports/more-expected.json';
import { importFiles } from './import.testing';

interface Expectation {
  count?: number;
  skipped?: number;
  movies?: object[];
  asks?: string;
  refused?: string;
}

/** Lists must match item for item; objects only in the fields that are given. */
function matcherOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(matcherOf);
  if (typeof value !== 'object' || value === null) return value;
  const fields = Object.entries(value).map(([key, item]) => [key, matcherOf(item)]);
  return jasmine.objectContaining(Object.fromEntries(fields));
}

async function load(folder: string, name: string) {
  const response = await fetch(`/fixtures/imports/${folder}/${name}`);
  if (!response.ok) throw new Error(`The fixture ${name} is not served.`);
  return { [name]: new Uint8Array(await response.arrayBuffer()) };
}

function describeFolder(folder: string, expectations: Record<string, Expectation>) {
  for (const [name, expectation] of Object.entries(expectations)) {
    const { count, skipped = 0, movies, asks, refused } = expectation;
    if (refused) {
      it(`refuses ${name}`, async () => {
        await expectAsync(importFiles(await load(folder, name))).toBeRejectedWithError(
          new RegExp(refused),
        );
      });
    } else if (asks) {
      it(`asks about ${name}`, async () => {
        expect((await importFiles(await load(folder, name))).asks).toEqual([
          jasmine.stringContaining(asks),
        ]);
      });
    } else {
      it(`imports ${name}, and a second time changes nothing`, async () => {
        const files = await load(folder, name);
        const first = await importFiles(files);
        expect(first.asks).toEqual([]);
        expect(first.movies).toHaveSize(count!);
        expect(first.counts.skipped).toBe(skipped);
        for (const movie of movies!) expect<unknown[]>(first.movies).toContain(matcherOf(movie));

        const second = await importFiles(files, first.movies);
        expect(second.put).toEqual([]);
        expect(second.counts).toEqual(jasmine.objectContaining({ unchanged: count, differing: 0 }));
      });
    }
  }
}

describe('the example files', () => {
  describeFolder('cases', expected);
  describeFolder('more', moreExpected);
});
