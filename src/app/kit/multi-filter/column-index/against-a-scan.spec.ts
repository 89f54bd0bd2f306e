import * as fc from 'fast-check';
import { fold } from '../text/fold';
import { sortKeyOf } from '../text/sort-text';
import { ColumnIndex } from './column-index';

const TAGS = ['red', 'green', 'blue', 'Écru'];
const YEARS = [-5, 9, 10, 1.5, 1.25, 2014];
const facets = { tag: (item) => item.tags, year: (item) => item.year };
const SORTS = { none: undefined, year: facets.year, tag: (item) => item.tags[0] };
const definition = {
  facets,
  searchText: (item) => item.name,
  order: { textOf: (item) => item.name, tieBreak: (a, b) => b.serial - a.serial },
};

const textOf = (maxLength) => fc.string({ unit: fc.constantFrom(...'abZzé 16{`'), maxLength });
const fields = fc.record({
  name: textOf(5),
  tags: fc.array(fc.constantFrom(...TAGS), { maxLength: 3 }),
  year: fc.constantFrom(...YEARS, null),
});
const step = fc.record({
  at: fc.nat(90),
  removed: fc.nat(2),
  added: fc.array(fields, { maxLength: 2 }),
  typed: textOf(3),
  filters: fc.record({
    tag: fc.subarray([...TAGS, null], { maxLength: 2 }),
    year: fc.constantFrom(undefined, [], [9, null], (year) => year > 5),
  }),
  sort: fc.constantFrom(...Object.keys(SORTS)),
  descending: fc.boolean(),
});

const compare = (a, b) => +(a > b) - +(a < b);
const valuesOf = (item, name) => [facets[name](item)].flat().filter((value) => value !== null);

function passes(item, name, filter) {
  const values = valuesOf(item, name);
  if (typeof filter === 'function') return values.some(filter);
  if (!filter?.length) return true;
  return values.length ? values.some((value) => filter.includes(value)) : filter.includes(null);
}

function scan(items, text, filters) {
  return items.filter(
    (item) =>
      fold(text)
        .split(' ')
        .every((word) => fold(item.name).includes(word)) &&
      Object.entries(filters).every(([name, filter]) => passes(item, name, filter)),
  );
}

function sorted(items, sortBy, descending) {
  const byName = items.toSorted(
    (a, b) => compare(sortKeyOf(a.name), sortKeyOf(b.name)) || b.serial - a.serial,
  );
  if (!sortBy) return descending ? byName.reverse() : byName;
  const keyOf = (item) => (sortBy === SORTS.tag ? sortKeyOf(sortBy(item)) : sortBy(item));
  const isKnown = (item) => (sortBy(item) ?? null) !== null;
  return byName
    .filter(isKnown)
    .sort((a, b) => compare(keyOf(a), keyOf(b)) * (descending ? -1 : 1))
    .concat(byName.filter((item) => !isKnown(item)));
}

describe('ColumnIndex, against a plain scan', () => {
  for (const [seed, size, isPrepared] of [
    [1, 0, false],
    [2, 90, false],
    [3, 90, true],
  ]) {
    it(`agrees through edits of ${size} items${isPrepared ? ', prepared' : ''}`, async () => {
      let serial = 0;
      const numbered = (all) => all.map((each) => ({ ...each, serial: serial++ }));
      const serials = (all) => all.map((each) => each?.serial).join();
      let items = numbered(await fc.sample(fields, { seed, numRuns: size }));
      let index = new ColumnIndex(definition, items);

      for (const { at, removed, added, typed, filters, sort, descending } of await fc.sample(step, {
        seed,
        numRuns: 25,
      })) {
        items = items.toSpliced(at % (items.length + 1), removed, ...numbered(added));
        index = index.update(items);
        if (isPrepared) Array.from(index.prepare([SORTS.year]));
        // As a search box sends it: key by key, and then with the first key deleted.
        for (const text of ['', typed.slice(0, 1), typed.slice(0, 2), typed, typed.slice(1)]) {
          const matches = index.query({ text, filters, sortBy: SORTS[sort], descending });
          const expected = sorted(scan(items, text, filters), SORTS[sort], descending);
          const oneByOne = Array.from({ length: matches.count + 1 }, (_, row) => matches.at(row));
          expect(serials(oneByOne)).toBe(serials([...expected, undefined]));
          expect(serials(matches.toArray())).toBe(serials(expected));

          for (const [name, options] of Object.entries({ tag: TAGS, year: YEARS })) {
            const others = scan(items, text, { ...filters, [name]: [] });
            const countOf = (value) => others.filter((item) => passes(item, name, [value])).length;
            const counts = matches.facet(name);
            const values = [...options, null];
            expect(values.map((value) => counts.of(value)).join()).toBe(values.map(countOf).join());
            const held = options
              .map(countOf)
              .filter(Boolean)
              .sort((a, b) => b - a);
            expect(counts.all().length).toBe(held.length);
            expect(
              counts
                .top(2)
                .map(({ count }) => count)
                .join(),
            ).toBe(held.slice(0, 2).join());
          }
        }
      }
    });
  }
});
