import { Query } from './list/query';
import { Store } from './list/store';
import { idsOf, Note, notes } from './stores.testing';

/** What every store must do. Call it inside a `describe` of your own store. */
export function storeContract(create: () => Required<Store<Note>>) {
  let store: Required<Store<Note>>;
  beforeEach(() => (store = create()));

  async function pagesOf(query: Query<Note>) {
    const pages = [];
    let token: string | undefined;
    do {
      const page = await store.query(query, token);
      pages.push(idsOf(page.items));
      token = page.next;
    } while (token !== undefined);
    return pages;
  }

  async function isNew() {
    let answer;
    await store.update((transaction) => ((answer = transaction.isNew), {}));
    return answer as unknown;
  }

  it('loads what was added, in order', async () => {
    expect(await store.load()).toEqual([]);
    await store.add(notes('gb'));
    await store.add(notes('fadce'));
    expect(await store.load()).toEqual(notes('gbfadce'));
  });

  it('replaces everything on saveAll', async () => {
    await store.add(notes('abcdefg'));
    const given = notes('xb', 'second');
    await store.saveAll(given);
    given.pop();
    expect(await store.load()).toEqual(notes('xb', 'second'));
  });

  it('clears items and attachments', async () => {
    await store.update(() => ({ put: notes('abcd'), attachments: new Map([['photo', 1]]) }));
    await store.clear();
    expect(await store.load()).toEqual([]);
    expect(await store.attachment('photo')).toBeUndefined();
  });

  it('is new until the first write, and not again when emptied', async () => {
    expect([await isNew(), await isNew()]).toEqual([true, true]);
    await store.add(notes('a'));
    await store.update(() => ({ remove: ['a'] }));
    expect(await isNew()).toBeFalse();
    await store.clear();
    expect(await isNew()).toBeFalse();
  });

  it('changes in place, adds at the end and removes, in one update', async () => {
    await store.add(notes('abcde'));
    await store.update(() => ({ put: notes('zb', 'second'), remove: ['a', 'e', 'unknown'] }));
    expect(await store.load()).toEqual([
      ...notes('b', 'second'),
      ...notes('cd'),
      ...notes('z', 'second'),
    ]);
  });

  it('keeps, reads and deletes attachments', async () => {
    await store.update(() => ({ attachments: new Map([['photo', new Uint8Array([7])]]) }));
    await store.update(async (transaction) => {
      await transaction.pause();
      const photo = await transaction.attachment('photo');
      return { attachments: new Map(Object.entries({ photo: null, copy: photo })) };
    });
    expect(await store.attachment('photo')).toBeUndefined();
    expect(await store.attachment('copy')).toEqual(new Uint8Array([7]));
  });

  it('passes on the error of a plan, and stays as it was', async () => {
    await store.add(notes('a'));
    await expectAsync(store.update(() => Promise.reject(new Error('No.')))).toBeRejectedWithError(
      'No.',
    );
    expect(await store.load()).toEqual(notes('a'));
  });

  it('neither repeats nor drops the first or last page of a query', async () => {
    await store.add(notes('fbdace'));
    expect(await pagesOf({ pageSize: 2 })).toEqual(['ab', 'cd', 'ef']);
    expect(await pagesOf({ pageSize: 5 })).toEqual(['abcde', 'f']);
    expect(await pagesOf({ pageSize: 6 })).toEqual(['abcdef']);
    expect(await pagesOf({ pageSize: 2, from: 'x' })).toEqual(['']);
  });

  it('includes both ends of a key range, and filters before paging', async () => {
    await store.add(notes('abcdefg'));
    expect(await pagesOf({ from: 'b', to: 'f', pageSize: 3 })).toEqual(['bcd', 'ef']);
    expect(await pagesOf({ from: 'c', to: 'c', pageSize: 3 })).toEqual(['c']);
    expect(await pagesOf({ where: ({ id }) => id !== 'b', to: 'd', pageSize: 2 })).toEqual([
      'ac',
      'd',
    ]);
  });

  it('continues a query at the right place after a write', async () => {
    await store.add(notes('abcd'));
    const { next } = await store.query({ pageSize: 2 });
    await store.update(() => ({ remove: ['a', 'b'] }));
    expect(idsOf((await store.query({ pageSize: 2 }, next)).items)).toBe('cd');
  });

  it('refuses a page size that would never end', async () => {
    await expectAsync(store.query({ pageSize: 0 })).toBeRejectedWithError(
      RangeError,
      /page size.* not 0/,
    );
  });
}
