import { deleteDB, openDB } from 'idb';
import { Movie } from '../../domain/movie';
import { useTabs } from './tabs.testing';

describe('The library, when its connection ends', () => {
  const { name, newTab, openTab } = useTabs();
  const lengthen = (movie: Movie) => movie.makeLonger();
  const storedLength = async () => (await openTab()).library.get('sample-1').length;
  let open: jasmine.Spy;
  /** The connection that was opened last. Closing it is a drop that no event announces. */
  const connection = (): IDBDatabase => open.calls.mostRecent().returnValue.result;

  async function until(condition: () => boolean) {
    while (!condition()) await new Promise((resolve) => setTimeout(resolve, 5));
  }

  beforeEach(() => {
    open = spyOn(indexedDB, 'open').and.callThrough();
  });

  it('reopens each time, says nothing, and keeps the movies in memory as they are', async () => {
    const { library, status } = await openTab();
    const untouched = library.get('sample-2');
    for (const isAnnounced of [true, false, true]) {
      const database = connection();
      database.close();
      if (isAnnounced) database.dispatchEvent(new Event('close'));
      await library.edit('sample-1', lengthen);
      expect(status.condition()).toBe('fine');
    }
    expect(library.get('sample-2')).toBe(untouched);
    expect(await storedLength()).toBe(3);
  });

  it('reopens when requests fail as they do after WebKit lost its database process', async () => {
    const { library } = await openTab();
    const lost = new DOMException('Connection to Indexed Database server lost.', 'UnknownError');
    spyOn(connection(), 'transaction').and.throwError(lost);
    await library.edit('sample-1', lengthen);
    expect(await storedLength()).toBe(1);
  });

  it('takes in what another tab wrote meanwhile', async () => {
    const { library } = await openTab();
    connection().close();
    await (await openTab()).library.edit('sample-1', lengthen);
    await library.edit('sample-1', lengthen);
    expect(await storedLength()).toBe(2);
  });

  it('does not repeat a write that was under way, and takes the next one', async () => {
    const { library } = await openTab();
    const put = spyOn(IDBObjectStore.prototype, 'put');
    put.and.throwError(new DOMException('Lost.', 'UnknownError'));
    await expectAsync(library.edit('sample-1', lengthen)).toBeRejectedWithError(/It said: Lost/);
    expect(put).toHaveBeenCalledTimes(1);
    put.and.callThrough();
    await library.edit('sample-1', lengthen);
    expect(await storedLength()).toBe(1);
  });

  it('tries again after a reopening that failed', async () => {
    const { library, status } = await openTab();
    connection().close();
    open.and.throwError(new DOMException('Not now.', 'UnknownError'));
    await expectAsync(library.edit('sample-1', lengthen)).toBeRejectedWithError(/Not now/);
    open.and.callThrough();
    await library.edit('sample-1', lengthen);
    expect(status.condition()).toBe('fine');
  });

  it('makes no new database in the place of a deleted one', async () => {
    const { library, status } = await openTab();
    connection().close();
    await deleteDB(name);
    await expectAsync(library.edit('sample-1', lengthen)).toBeRejectedWithError(/was cleared/);
    expect([status.condition(), library.movies().length]).toEqual(['cleared', 2]);
    expect((await indexedDB.databases()).map((each) => each.name)).not.toContain(name);
  });

  it('does not write into a library that was started afresh meanwhile', async () => {
    const { library } = await openTab();
    await library.edit('sample-1', lengthen);
    connection().close();
    await deleteDB(name);
    await openTab();
    await expectAsync(library.edit('sample-1', lengthen)).toBeRejectedWithError(/was cleared/);
    expect(await storedLength()).toBeNull();
  });

  it('learns of an upgrade that it was not there to hear', async () => {
    const { library, status } = await openTab();
    connection().close();
    (await openDB(name, 99)).close();
    await expectAsync(library.edit('sample-1', lengthen)).toBeRejectedWithError(/newer version/);
    expect(status.condition()).toBe('closed');
  });

  it('says so while it waits behind a tab that will not let go, and then opens', async () => {
    jasmine.clock().install();
    const stubborn = await openDB(name);
    const deleting = deleteDB(name);
    const { library, status } = newTab();
    const opening = library.open();
    jasmine.clock().tick(5000);
    jasmine.clock().uninstall();
    await until(() => status.condition() === 'blocked');
    stubborn.close();
    await Promise.all([deleting, opening]);
    expect([status.condition(), library.movies().length]).toEqual(['fine', 2]);
  });
});
