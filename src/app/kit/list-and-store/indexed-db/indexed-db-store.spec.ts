import * as fc from 'fast-check';
import { unwrap } from 'idb';
import { storeContract } from '../store-contract.testing';
import { StoredList } from '../list/stored-list';
import { idsOf, Note, notes, useDatabase } from '../stores.testing';

describe('IndexedDbStore', () => {
  const context = useDatabase();
  const stored = () => context.newStore().load();

  async function newTab() {
    const list = new StoredList(context.newStore());
    await list.load();
    return list;
  }

  storeContract(context.newStore);

  it('writes one page for one edit, and reads none that it already has', async () => {
    const tab = await newTab();
    await tab.addMany(notes('abcdefghi'));
    const put = spyOn(IDBObjectStore.prototype, 'put').and.callThrough();
    const get = spyOn(IDBObjectStore.prototype, 'get').and.callThrough();
    await tab.update({ id: 'e', text: 'second' });
    expect(put.calls.allArgs().map(([, key]) => key)).toEqual([1]);
    expect(get).not.toHaveBeenCalled();
  });

  it('rolls back the pages and attachments already written when a later one fails', async () => {
    const tab = await newTab();
    await tab.addMany(notes('a'));
    const unwritable = { id: 'z', text: 1n } as unknown as Note;
    const put = [...notes('bcdefghij'), unwritable];
    await expectAsync(
      tab.transact(() => ({ put, attachments: new Map([['photo', 1]]) })),
    ).toBeRejected();
    expect(await context.newStore().attachment('photo')).toBeUndefined();
    await tab.add(notes('k')[0]);
    expect([idsOf(tab.items()), idsOf(await stored())]).toEqual(['ak', 'ak']);
  });

  it('fills the last page before it starts another, and leaves a full one alone', async () => {
    const tab = await newTab();
    await tab.addMany(notes('ab'));
    await tab.addMany(notes('cdef'));
    await tab.addMany(notes('g'));
    const pages = await context.database.getAll('pages');
    expect(pages.map(({ revision, json }) => `${idsOf(JSON.parse(json))} ${revision}`)).toEqual([
      'abc 2',
      'def 2',
      'g 3',
    ]);
  });

  it('reports a write only once it is on the disk, and reads without writing', async () => {
    const open = spyOn(IDBDatabase.prototype, 'transaction').and.callThrough();
    const writes = () =>
      open.calls
        .all()
        .map(({ returnValue }) => returnValue)
        .filter(({ mode }) => mode === 'readwrite');
    await context.newStore().add(notes('a'));
    await stored();
    expect(writes().map(({ durability }) => durability)).toEqual(['strict']);
  });

  it('lets other tasks run while a plan pauses', async () => {
    const order: string[] = [];
    await context.newStore().update(async (transaction) => {
      const pause = transaction.pause();
      void Promise.resolve(pause).then(() => order.push('resumed'));
      for (let turn = 0; turn < 20; turn++) await undefined;
      order.push('task ended');
      await pause;
      return { put: notes('a') };
    });
    expect([order, idsOf(await stored())]).toEqual([['task ended', 'resumed'], 'a']);
  });

  it('reuses emptied pages', async () => {
    const tab = await newTab();
    await tab.addMany(notes('abcdef'));
    await tab.remove(...'abcdef');
    await tab.addMany(notes('uvwxyz'));
    expect(await context.database.count('pages')).toBe(2);
  });

  it('carries on when the browser has lost the files of a page and an attachment', async () => {
    await context
      .newStore()
      .update(() => ({ put: notes('abcdefg'), attachments: new Map([['photo', 1]]) }));
    const { get } = IDBObjectStore.prototype;
    const lost = spyOn(IDBObjectStore.prototype, 'get').and.callFake(function (
      this: IDBObjectStore,
      key,
    ) {
      if (key !== 1 && key !== 'photo') return get.call(this, key);
      // As in Chromium: this request fails by name, and the transaction is aborted.
      const { transaction } = this;
      const request = get.call(this, key);
      request.addEventListener('success', (event) => {
        event.stopImmediatePropagation();
        Object.defineProperty(request, 'error', {
          value: new DOMException('', 'NotReadableError'),
        });
        request.dispatchEvent(new Event('error'));
        transaction.abort();
      });
      return request;
    });

    const store = context.newStore();
    expect(idsOf(await store.load())).toBe('abcg');
    await store.update(async (transaction) => ({
      remove: (await transaction.attachment('photo')) ? [] : ['a'],
    }));
    lost.and.callThrough();
    expect(idsOf(await stored())).toBe('bcg');
    expect((await store.damaged()).map(({ cause }) => cause)).toEqual([
      'The browser has lost the page.',
    ]);
  });

  describe('after its connection has ended', () => {
    const other = useDatabase();

    it('carries on over a database that has all its writes', async () => {
      const store = context.newStore();
      for (const each of [store, other.newStore()]) await each.add(notes('a'));
      expect(await store.reconnect(unwrap(other.database))).toBeTrue();
      await store.add(notes('b'));
      expect([idsOf(await stored()), idsOf(await other.newStore().load())]).toEqual(['a', 'ab']);
    });

    it('refuses one that lacks its last write, unless it has seen none', async () => {
      const store = context.newStore();
      for (const each of [store, other.newStore()]) await each.add(notes('a'));
      await store.add(notes('b'));
      expect(await store.reconnect(unwrap(other.database))).toBeFalse();
      expect(idsOf(await store.load())).toBe('ab');
      expect(await context.newStore().reconnect(unwrap(other.database))).toBeTrue();
    });
  });

  describe('in two tabs', () => {
    it('keeps simultaneous edits to one page', async () => {
      await context.newStore().add(notes('abc'));
      const [one, two] = [await newTab(), await newTab()];
      await Promise.all([
        one.update({ id: 'a', text: 'one' }),
        two.update({ id: 'b', text: 'two' }),
      ]);
      expect((await stored()).map(({ text }) => text)).toEqual(['one', 'two', 'first']);
    });

    it('announces only what the other changed, and keeps the identity of the rest', async () => {
      await context.newStore().add(notes('abc'));
      const [one, two] = [await newTab(), await newTab()];
      const untouched = two.get('c');
      const events: string[] = [];
      two.events.subscribe(({ type, items }) => events.push(`${type} ${idsOf(items)}`));
      await one.transact(() => ({ put: notes('bd', 'second'), remove: ['a'] }));
      await two.refresh();
      expect(events).toEqual(['removed a', 'changed b', 'added d']);
      expect(two.get('c')).toBe(untouched);
    });

    it('takes in new items in the order of their pages, not of their last edits', async () => {
      const [one, two] = [await newTab(), await newTab()];
      await one.addMany(notes('abcdefg'));
      await one.update({ id: 'a', text: 'second' });
      await two.refresh();
      expect(idsOf(two.items())).toBe('abcdefg');
    });

    it('agrees with a plain map after any sequence of writes', async () => {
      const ids = fc.array(fc.constantFrom(...'abcdefghijkl'), { maxLength: 8 });
      const step = fc.record({ tab: fc.nat(1), put: ids, remove: ids, clear: fc.nat(9) });
      const sorted = (items: Iterable<Note>) => [...items].sort((a, b) => a.id.localeCompare(b.id));
      const tabs = [await newTab(), await newTab()];
      const model = new Map<string, Note>();
      const steps = await fc.sample(step, { seed: 7, numRuns: 80 });

      for (const [index, { tab, put, remove, clear }] of steps.entries()) {
        const items = notes(put.join(''), `step ${index}`);
        if (clear === 5) await tabs[tab].clear().then(() => model.clear());
        await tabs[tab].transact(() => ({ put: items, remove }));
        for (const id of remove) model.delete(id);
        for (const item of items) model.set(item.id, item);
        expect(sorted(tabs[tab].items())).toEqual(sorted(model.values()));
        expect(sorted(await stored())).toEqual(sorted(model.values()));
      }
    });
  });

  describe('with damage', () => {
    beforeEach(async () => {
      await context.newStore().add(notes('abcdefghijkl'));
      const json = JSON.stringify([...notes('a'), { id: 'b', text: 5 }, ...notes('c')]);
      await context.database.put('pages', { revision: 1, json }, 0);
      await context.database.put('pages', { revision: 1, json: '[{"id":"d","te' }, 1);
      await context.database.put('pages', null, 2);
    });

    it('opens the rest, and keeps each damaged record or page aside once', async () => {
      await Promise.all([stored(), stored()]);
      const store = context.newStore();
      expect(idsOf(await store.load())).toBe('acjkl');
      expect(
        (await store.damaged()).map(({ kind, page, content }) => [kind, page, content]),
      ).toEqual([
        ['record', 0, { id: 'b', text: 5 }],
        ['page', 1, { revision: 1, json: '[{"id":"d","te' }],
        ['page', 2, null],
      ]);
    });

    it('opens and loses nothing when there is no room to put it aside yet', async () => {
      const add = spyOn(IDBObjectStore.prototype, 'add').and.throwError('Full.');
      const store = context.newStore();
      expect(idsOf(await store.load())).toBe('acjkl');
      expect((await store.damaged()).length).toBe(3);
      add.and.callThrough();
      await store.update(() => ({ remove: ['a'] }));
      expect(await context.database.count('damaged')).toBe(3);
    });

    it('puts it aside on loading, and has none to tell of before', async () => {
      const store = context.newStore();
      expect(await store.damaged()).toEqual([]);
      await store.load();
      expect(await context.database.count('damaged')).toBe(3);
    });

    it('keeps an edit to a damaged page that is put aside in the same write', async () => {
      await context.newStore().update(() => ({ remove: ['a'] }));
      expect(idsOf(await stored())).toBe('cjkl');
    });

    it('says of a page that is no list what is wrong, and passes over a key that is no page', async () => {
      await context.database.put('pages', { revision: 1, json: '"def"' }, 1);
      await context.database.put(
        'pages',
        { revision: 1, json: JSON.stringify(notes('z')) },
        'stray',
      );
      const store = context.newStore();
      expect(idsOf(await store.load())).toBe('acjkl');
      expect((await store.damaged())[1].cause).toBe('The page does not hold a list.');
    });
  });
});
