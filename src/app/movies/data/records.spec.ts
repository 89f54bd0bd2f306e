import { TestBed } from '@angular/core/testing';
import { openDB } from 'idb';
import { INDEXED_DB } from '../../platform/browser-storage';
import { Preferences } from '../../platform/preferences';
import { Collection } from './records';
import { useTabs } from './storage/tabs.testing';

const isText = (value): value is string => typeof value === 'string';

async function until(isTrue: () => unknown) {
  while (!isTrue()) await new Promise((resolve) => setTimeout(resolve, 5));
}

describe('Records', () => {
  const tabs = useTabs();

  async function openTab(providers = []) {
    const { library } = await tabs.openTab(providers);
    return { library, notes: new Collection(library, 'notes', isText) };
  }

  it('keeps any key for the next visit, apart from other collections', async () => {
    const { library, notes } = await openTab();
    await notes.put('__proto__', 'mine');
    await library.apply({ records: [{ collection: 'other', key: '__proto__', value: 'theirs' }] });
    expect([...(await openTab()).notes.all()]).toEqual([['__proto__', 'mine']]);
  });

  it('keeps what two tabs write at once, and shows both in each', async () => {
    const [first, second] = [await openTab(), await openTab()];
    await Promise.all([first.notes.put('a', '1'), second.notes.put('b', '2')]);
    await until(() => first.notes.get('b') && second.notes.get('a'));
    expect(first.notes.all()).toEqual(second.notes.all());
  });

  it('is erased with the library, in other tabs too', async () => {
    const [first, second] = [await openTab(), await openTab()];
    await first.notes.put('a', '1');
    await until(() => second.notes.get('a'));
    await first.library.erase();
    await until(() => !second.notes.get('a'));
    expect([first.library.records(), (await openTab()).library.records()]).toEqual([[], []]);
  });

  it('is written with movies or not at all', async () => {
    const { library, notes } = await openTab();
    const edit = library.edit('sample-1', (movie) => movie.setRating(9), [notes.change('a', '1')]);
    await expectAsync(edit).toBeRejected();
    expect([library.records(), (await openTab()).library.records()]).toEqual([[], []]);
  });

  it('undoes a write, except where a record was changed since', async () => {
    const { library, notes } = await openTab();
    await notes.put('a', 'old');
    const undo = await library.apply({
      records: [notes.change('a', null), notes.change('b', 'new'), notes.change('c', 'new')],
    });
    await notes.put('c', 'newer');
    await undo();
    expect(Object.fromEntries(notes.all())).toEqual({ a: 'old', c: 'newer' });
  });

  it('hides what it cannot read, and does not write over it', async () => {
    const wrongShape = { collection: 'notes', key: 'a', value: 5 };
    await openTab();
    const database = await openDB(tabs.name);
    await database.put('attachments', ['damaged', wrongShape], 'records');
    const { notes } = await openTab();
    await notes.put('b', '2');
    expect([...notes.all().keys()]).toEqual(['b']);
    expect(await database.get('attachments', 'records')).toEqual(
      jasmine.arrayContaining(['damaged', wrongShape]),
    );
    database.close();
  });

  describe('with saved filters of format 1', () => {
    const old = [{ name: 'Heists', params: { genre: ['Crime'] } }];
    const moved = [{ collection: 'savedFilters', key: 'Heists', value: { params: old[0].params } }];
    const left = () => TestBed.inject(Preferences).stored('savedFilters');
    beforeEach(() => TestBed.inject(Preferences).store('savedFilters', old));
    afterEach(() => TestBed.inject(Preferences).store('savedFilters', undefined));

    it('moves them into the database', async () => {
      await openTab();
      expect(left()).toBeUndefined();
      expect((await openTab()).library.records()).toEqual(moved);
    });

    it('leaves them where they are while there is no database', async () => {
      const { library } = await openTab([{ provide: INDEXED_DB, useValue: null }]);
      expect([library.records(), left()]).toEqual([moved, old]);
    });
  });
});
