import { ColumnIndex } from './column-index';
import { distinctOptions } from './distinct-options';

const book = (name, year, genres = []) => ({ name, year, genres });
const BOOKS = [
  book('Dune', 1965, ['Epic']),
  book('Émile', 2014, ['Comedy', 'Epic']),
  book('Catch 22', 2014, ['Black Comedy']),
  book('Catch 3', null, ['Comedy']),
];
const definition = {
  facets: { genre: (item) => item.genres, year: (item) => item.year },
  searchText: (item) => item.name,
  order: { textOf: (item) => item.name },
};
const names = (matches) => matches.toArray().map(({ name }) => name);

describe('ColumnIndex', () => {
  let index;
  beforeEach(() => (index = new ColumnIndex(definition, BOOKS)));

  it('orders text as people do', () => {
    expect(names(index.query({}))).toEqual(['Catch 3', 'Catch 22', 'Dune', 'Émile']);
  });

  it('matches whole values, never a part of one', () => {
    expect(names(index.query({ filters: { genre: ['Comedy'] } }))).toEqual(['Catch 3', 'Émile']);
  });

  it('takes "2014" from a URL as the year 2014', () => {
    expect(names(index.query({ filters: { year: ['2014'] } }))).toEqual(['Catch 22', 'Émile']);
  });

  it("counts a facet under every other filter, but not under the facet's own", () => {
    const matches = index.query({ filters: { genre: ['Epic'], year: [2014] } });
    expect(names(matches)).toEqual(['Émile']);
    expect(matches.facet('genre').of('Black Comedy')).toBe(1);
    expect(matches.facet('genre').of('Epic')).toBe(1);
    expect(matches.facet('year').of(1965)).toBe(1);
  });

  it('lists the commonest values, and searches among them', () => {
    const genres = index.query({}).facet('genre');
    expect(genres.top(2).map(({ value }) => value)).toEqual(['Epic', 'Comedy']);
    expect(genres.top(5, 'cómedy bl')).toEqual([{ value: 'Black Comedy', count: 1 }]);
    expect(genres.all('com').length).toBe(2);
  });

  it('sorts unknown values last in both directions', () => {
    const years = (descending) =>
      index
        .query({ sortBy: (item) => item.year, descending })
        .toArray()
        .map(({ year }) => year);
    expect(years(false)).toEqual([1965, 2014, 2014, null]);
    expect(years(true)).toEqual([2014, 2014, 1965, null]);
  });

  it('filters by fourteen facets, and says so of one more', () => {
    const named = (count, value) =>
      Object.fromEntries(Array.from({ length: count }, (_, number) => [`f${number}`, value]));
    const facets = named(15, definition.facets.year);
    const wide = new ColumnIndex({ ...definition, facets }, BOOKS);
    expect(wide.query({ filters: { ...named(13, [1965, 2014]), f13: [1965] } }).count).toBe(1);
    expect(() => wide.query({ filters: named(15, [1965]) })).toThrowError(/14 facets at most/);
  });

  it('moves an edited row behind its namesakes, if nothing breaks their tie', () => {
    const twins = [book('Heat', 1986), book('Heat', 1995), book('Heat', 2013)];
    const years = (of) =>
      of
        .query({})
        .toArray()
        .map(({ year }) => year);
    index = new ColumnIndex(definition, twins);
    expect(years(index)).toEqual([1986, 1995, 2013]);
    expect(years(index.update(twins.with(0, book('Heat', 1972))))).toEqual([1995, 2013, 1972]);
  });

  describe('with booleans and missing values', () => {
    const items = [
      { name: 'a', read: true, tags: ['x', null, 'x'] },
      { name: 'b', read: false, tags: [undefined] },
      { name: 'c' },
      { name: 'd', read: null, tags: [] },
      { name: 'e', read: NaN, tags: ['É', 'f'] },
      { name: 'f', read: false, tags: '' },
    ];
    const facets = { read: (item) => item.read, tag: (item) => item.tags };
    const found = (query) => names(index.query(query)).join('');
    beforeEach(() => (index = new ColumnIndex({ ...definition, facets }, items)));

    it('filters by true and false, also as the text of a URL', () => {
      const results = [true, false, 'true', 'false'].map((value) =>
        found({ filters: { read: [value] } }),
      );
      expect(results).toEqual(['a', 'bf', 'a', 'bf']);
    });

    it('filters by null for the rows without a value, which no test sees', () => {
      expect(found({ filters: { read: [null, true] } })).toBe('acde');
      expect(found({ filters: { tag: [null] } })).toBe('bcd');
      expect(found({ filters: { read: () => true } })).toBe('abf');
      expect(found({ filters: { read: ['unheard of'] } })).toBe('');
    });

    it('counts them, and lists no missing value as an option', () => {
      const read = index.query({}).facet('read');
      expect([true, false, null, 'other'].map((value) => read.of(value))).toEqual([1, 2, 3, 0]);
      expect(read.all()).toEqual([
        { value: true, count: 1 },
        { value: false, count: 2 },
      ]);
      const tags = index.query({ filters: { read: [true, false] } }).facet('tag');
      expect([tags.of('x'), tags.of(null)]).toEqual([1, 1]);
    });

    it('sorts false before true, and the missing last', () => {
      expect(found({ sortBy: facets.read })).toBe('bfacde');
    });

    it('gives the options of a select', () => {
      expect(distinctOptions(items, facets.read)).toEqual([false, true]);
      expect(distinctOptions(items, facets.tag)).toEqual(['', 'É', 'f', 'x']);
    });
  });

  describe('with many items', () => {
    const many = Array.from({ length: 6000 }, (_, number) => book(`Book ${number}`, 2000));
    let yearOf;
    let searchText;

    beforeEach(() => {
      yearOf = jasmine.createSpy().and.callFake(definition.facets.year);
      searchText = jasmine.createSpy().and.callFake(definition.searchText);
      index = new ColumnIndex({ ...definition, searchText, facets: { year: yearOf } }, many);
    });

    it('reads only the edited item again, and leaves an earlier answer as it was', () => {
      const before = index.query({ filters: { year: [2000] } });
      yearOf.calls.reset();
      const after = index
        .update(many.with(70, book('New', 1999)))
        .query({ filters: { year: [1999] } });
      expect(names(after)).toEqual(['New']);
      expect(yearOf).toHaveBeenCalledTimes(1);
      expect(before.at(70)).toBe(many[70]);
    });

    it('gives the same first rows before and after the whole order is built', () => {
      const starts = ['z', 'É', 'a', 'B', '9', '_', '[', '侍', 'e', '', '`'];
      const mixed = Array.from({ length: 220 }, (_, n) => book(starts[n % 11] + (n % 7 || ''), n));
      for (let dropped = 0; dropped < 11; dropped++) {
        const items = mixed
          .toSorted((a, b) => +(a.name > b.name) - 0.5)
          .slice(dropped * 18)
          .reverse();
        const matches = new ColumnIndex(definition, items).query({});
        const early = Array.from({ length: 50 }, (_, row) => matches.at(row)).filter(Boolean);
        expect(early).toEqual(matches.toArray().slice(0, 50));
      }
    });

    it('follows a change to many items', () => {
      const odd = many.filter((_, number) => number % 2);
      expect(index.update(odd).query({}).toArray()).toEqual(odd);
    });

    it('prepares in steps, after which a search reads no item', () => {
      const steps = index.prepare();
      steps.next();
      expect(searchText.calls.count()).toBeLessThan(many.length);
      Array.from(steps);
      searchText.calls.reset();
      expect(names(index.query({ text: '5999' }))).toEqual(['Book 5999']);
      expect(searchText).not.toHaveBeenCalled();
    });

    it('is patched for changes within 100 neighbours, and made anew beyond', () => {
      const edited = (span) => many.with(70, book('A', 1)).with(69 + span, book('B', 1));
      expect(index.update(edited(101))).not.toBe(index);
      expect(index.update(edited(100))).toBe(index);
      expect(index.query({ filters: { year: [1] } }).count).toBe(2);
    });

    it('prepares the order and the sorts too, a few items in each step', () => {
      const textOf = jasmine.createSpy().and.callFake(definition.order.textOf);
      index = new ColumnIndex({ ...definition, searchText, order: { textOf } }, many);
      const reads = () => textOf.calls.count() + searchText.calls.count() + yearOf.calls.count();
      const after = Array.from(index.prepare([yearOf]), reads);
      expect(after).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9].map((step) => step * 2000));
      index.query({}).at(0);
      index.query({ sortBy: yearOf }).at(0);
      expect(reads()).toBe(3 * many.length);
    });

    it('shows a first screen without sorting every item', () => {
      const textOf = jasmine.createSpy().and.callFake(definition.order.textOf);
      const items = many.map((item, number) => (number < 50 ? book('A', number) : item));
      const matches = new ColumnIndex({ ...definition, order: { textOf } }, items).query({});
      expect([matches.at(0), matches.at(49)]).toEqual([items[0], items[49]]);
      expect(textOf.calls.count()).toBe(many.length + 50);
      expect(matches.at(50)).toBe(items[50]);
    });
  });
});
