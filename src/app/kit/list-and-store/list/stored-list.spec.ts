import { computed } from '@angular/core';
import { MemoryStore } from '../memory/memory-store';
import { SLICE } from './slices';
import { Store } from './store';
import { StoredList } from './stored-list';
import { idsOf, Note, notes, plainStore } from '../stores.testing';

const STORES = { 'a plain store': plainStore, 'a capable store': () => new MemoryStore<Note>() };

for (const [name, create] of Object.entries(STORES)) {
  describe(`StoredList over ${name}`, () => {
    let store: Store<Note>;
    let list: StoredList<Note>;
    let events: string[];

    beforeEach(async () => {
      store = create();
      await store.add(notes('abc'));
      list = new StoredList(store);
      events = [];
      list.events.subscribe(({ type, items }) => events.push(`${type} ${idsOf(items)}`.trim()));
      await list.load();
    });

    it('adds, updates, removes and clears, and announces each', async () => {
      await list.add(notes('d')[0]);
      await list.addMany(notes('ef'));
      await list.update({ id: 'b', text: 'second' });
      await list.remove('a', 'f');
      expect(idsOf(list.items())).toBe('bcde');
      expect(await store.load()).toEqual(list.items());
      await list.clear();
      expect([list.items(), await store.load()]).toEqual([[], []]);
      expect(events.join(', ')).toBe(
        'loaded abc, added d, saved d, added ef, saved ef, changed b, saved b, ' +
          'removed af, saved, removed bcde, saved',
      );
    });

    it('leaves memory as it was when a write fails, and carries on', async () => {
      const before = list.items();
      const update = store.update && spyOn(store as Required<Store<Note>>, 'update');
      update?.and.callFake(async (plan) => {
        await plan({ missed: {}, isNew: false, attachment: async () => 0, pause: async () => 0 });
        throw new Error('Full.');
      });
      const spies = (['add', 'saveAll', 'clear'] as const).map((method) =>
        spyOn(store, method).and.rejectWith(new Error('Full.')),
      );
      const writes = [
        list.addMany(notes('d')),
        list.update(notes('a', 'x')[0]),
        list.remove('a'),
        list.clear(),
      ];
      await Promise.all(writes.map((write) => expectAsync(write).toBeRejectedWithError('Full.')));
      expect(list.items()).toBe(before);
      expect([list.get('a'), list.get('d')]).toEqual([before[0], undefined]);
      expect(events).toEqual(['loaded abc']);

      for (const spy of [update, ...spies]) spy?.and.callThrough();
      await list.remove('a');
      expect(idsOf(list.items())).toBe('bc');
    });

    it('reads the store again after a failed clear', async () => {
      await store.add(notes('d'));
      spyOn(store, 'clear').and.rejectWith(new Error('Full.'));
      await expectAsync(list.clear()).toBeRejected();
      await list.remove('a');
      expect(idsOf(list.items())).toBe('bcd');
    });

    it('saves everything only if the store cannot update', async () => {
      const saveAll = spyOn(store, 'saveAll').and.callThrough();
      await list.addMany(notes('d'));
      await list.remove('a');
      expect(saveAll).toHaveBeenCalledTimes(store.update ? 0 : 1);
    });

    it('runs writes in call order, each on the result of the one before', async () => {
      const append = (text: string) =>
        list.transact(() => ({ put: [{ id: 'a', text: list.get('a')!.text + text }] }));
      const text = computed(() => list.get('a')?.text);
      expect(text()).toBe('first');
      await Promise.all([append('1'), append('2'), append('3')]);
      expect(text()).toBe('first123');
    });

    it('refuses to add a taken id or to update an unknown one', async () => {
      await expectAsync(list.addMany(notes('da'))).toBeRejectedWithError(/"a" is taken/);
      await expectAsync(list.addMany(notes('dd'))).toBeRejectedWithError(/"d" is taken/);
      await expectAsync(list.update(notes('z')[0])).toBeRejectedWithError(/No item/);
      expect(idsOf(await store.load())).toBe('abc');
    });

    it('does not wipe the store when written to before it is loaded', async () => {
      await new StoredList(store).remove('a');
      expect(idsOf(await store.load())).toBe('bc');
    });

    it('answers a query page by page', async () => {
      const first = await list.query({ pageSize: 2 });
      expect(idsOf(first.items)).toBe('ab');
      expect(await list.query({ pageSize: 2 }, first.next)).toEqual({ items: notes('c') });
    });

    it('asks the store if that can answer, and else loads once', async () => {
      const fresh = new StoredList(store);
      const load = spyOn(store, 'load').and.callThrough();
      expect(idsOf((await fresh.query({ pageSize: 1 })).items)).toBe('a');
      await fresh.query({ pageSize: 1 });
      expect(idsOf(fresh.items())).toBe(store.query ? '' : 'abc');
      expect(load).toHaveBeenCalledTimes(store.query ? 2 : 1);
    });

    it('writes and announces nothing for a change that changes nothing', async () => {
      const add = spyOn(store, 'add');
      await list.update(list.items()[0]);
      await list.remove('unknown');
      expect([events, add.calls.count()]).toEqual([['loaded abc'], 0]);
    });

    it('is empty after a clear, and need not load again', async () => {
      await list.clear();
      expect(list.items()).toEqual([]);
      await list.addMany(notes('d'));
      expect(events.slice(1)).toEqual(['removed abc', 'saved', 'added d', 'saved d']);
    });

    it('keeps attachments, or refuses the whole write', async () => {
      const write = list.transact(async (transaction) => {
        expect([transaction.isNew, await transaction.attachment('photo')]).toEqual([
          false,
          undefined,
        ]);
        return { put: notes('d'), attachments: new Map([['photo', 1]]) };
      });
      if (store.attachment)
        await expectAsync(write.then(() => store.attachment('photo'))).toBeResolvedTo(1);
      else await expectAsync(write).toBeRejectedWithError('This store cannot keep attachments.');
      expect(idsOf(list.items())).toBe(store.attachment ? 'abcd' : 'abc');
    });

    it('changes and removes many at once, and keeps the order', async () => {
      const letters = 'defghijklmnopqrstuvwxyz';
      await list.addMany(notes(letters));
      await list.transact(() => ({ put: notes('1zb', 'second'), remove: [...letters] }));
      expect(list.items()).toEqual([
        ...notes('a'),
        ...notes('b', 'second'),
        ...notes('c'),
        ...notes('z1', 'second'),
      ]);
    });

    it('lets other tasks run during a large write, and shows it only when whole', async () => {
      const many = Array.from({ length: 12_000 }, (_, index) => ({
        id: `${index}`,
        text: 'first',
      }));
      const seen = new Promise((resolve) => setTimeout(() => resolve(list.items().length)));
      await list.addMany(many);
      expect(await seen).toBe(3);
      await list.transact(() => ({
        put: notes('7', 'x'),
        remove: many.slice(8).map(({ id }) => id),
      }));
      expect(idsOf(list.items())).toBe('abc01234567');
      expect([list.get('7')?.text, list.get('8')]).toEqual(['x', undefined]);
    });
  });
}

describe('StoredList, catching up with another writer', () => {
  it('loads again if that is cut short, since the store tells it only once', async () => {
    const store = new MemoryStore(notes('a'));
    const list = new StoredList(store);
    await list.load();
    await store.add(notes('b'));
    const missed = { remove: Array.from({ length: SLICE }, String), put: notes('b') };
    const pause = () => Promise.reject(new Error('Aborted.'));
    const update = spyOn(store, 'update').and.callFake(
      async (plan) => void (await plan({ missed, pause })),
    );
    await expectAsync(list.refresh()).toBeRejectedWithError('Aborted.');
    update.and.callThrough();
    await list.addMany(notes('c'));
    expect(idsOf(list.items())).toBe('abc');
  });
});
