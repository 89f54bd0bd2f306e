import { openDB } from 'idb';
import { throwError } from 'rxjs';
import { Movie } from '../../domain/movie';
import { MOVIE_TYPE } from '../movie-type';
import { INDEXED_DB } from '@platform/browser-storage';
import { useTabs } from './tabs.testing';

describe('The library on IndexedDB', () => {
  const { name, newTab, openTab } = useTabs();
  const rate = (movie: Movie) => movie.setRating(4);

  it('fetches the sample on the first visit only', async () => {
    const first = await openTab();
    const second = await openTab();
    expect(first.server.calls.argsFor(0)[0].url).toBe('sample/movies.json');
    expect(second.server).not.toHaveBeenCalled();
    expect(second.library.movies()).toEqual(first.library.movies());
    expect(second.library.sampleState()).toBe('untouched');
  });

  it('makes fetched and stored movies with the injected constructor', async () => {
    class Film extends Movie {}
    const providers = [{ provide: MOVIE_TYPE, useValue: Film }];
    for (const { library } of [await openTab(providers), await openTab(providers)]) {
      expect(library.get('sample-1')).toBeInstanceOf(Film);
    }
  });

  it('tries again after the sample failed to load', async () => {
    const { library, server } = newTab();
    const answer = server();
    server.and.returnValues(
      throwError(() => new Error('Offline')),
      answer,
    );
    await expectAsync(library.open()).toBeRejectedWithError(/sample movies could not be loaded/);
    await library.open();
    expect(library.movies().length).toBe(2);
  });

  it('stays empty once emptied or erased, until the sample is asked for', async () => {
    await (await openTab()).library.removeSample(false);
    const { library } = await openTab();
    expect(library.movies()).toEqual([]);
    await library.reloadSample();
    expect(library.movies().length).toBe(2);
    await library.erase();
    expect((await openTab()).library.movies()).toEqual([]);
  });

  it('keeps an edited movie when the sample is loaded again', async () => {
    const { library } = await openTab();
    await library.edit('sample-1', rate);
    await library.remove(['sample-2']);
    await library.reloadSample();
    expect(library.movies().map(({ rating }) => rating)).toEqual([4, null]);
  });

  it('edits the freshest movie, even before it has heard from the other tab', async () => {
    const tabs = [await openTab(), await openTab()];
    await Promise.all(
      tabs.map(({ library }) => library.edit('sample-1', (movie) => movie.makeLonger())),
    );
    expect((await openTab()).library.get('sample-1')?.length).toBe(2);
  });

  it('refuses a batch that was worked out before a write of the other tab', async () => {
    const [first, second] = [await openTab(), await openTab()];
    const put = [Object.assign(new Movie(), { id: 'x', title: 'X' })];
    const editing = first.library.edit('sample-1', rate);
    const applying = second.library.apply({
      put,
      remove: ['sample-1'],
      basis: second.library.movies(),
    });
    await editing;
    await expectAsync(applying).toBeRejectedWithError(/changed in the meantime/);
    const { library } = await openTab();
    expect([library.get('sample-1')?.rating, library.get('x')]).toEqual([4, undefined]);
  });

  it('asks for persistent storage once, when the user has data of their own', async () => {
    const { library, persist } = await openTab();
    expect(persist).not.toHaveBeenCalled();
    await library.edit('sample-1', rate);
    await library.edit('sample-2', rate);
    expect(persist).toHaveBeenCalledTimes(1);
  });

  it('reports a full disk until a write succeeds', async () => {
    const { library, status } = await openTab();
    const put = spyOn(IDBObjectStore.prototype, 'put').and.callFake(() => {
      throw new DOMException('', 'QuotaExceededError');
    });
    await expectAsync(library.edit('sample-1', rate)).toBeRejectedWithError(/no storage space/);
    expect([status.condition(), library.get('sample-1')?.rating]).toEqual(['full', null]);
    put.and.callThrough();
    await library.edit('sample-1', rate);
    expect(status.condition()).toBe('fine');
  });

  it('runs in memory where IndexedDB is missing or refuses', async () => {
    const refusing = {
      open: jasmine.createSpy().and.throwError(new DOMException('', 'SecurityError')),
    };
    for (const useValue of [null, refusing]) {
      const { library, status } = await openTab([{ provide: INDEXED_DB, useValue }]);
      await library.edit('sample-1', rate);
      expect([status.condition(), library.get('sample-1')?.rating]).toEqual(['unavailable', 4]);
    }
  });

  it('shows no sample in the place of a library that a full disk keeps shut', async () => {
    const open = jasmine.createSpy().and.throwError(new DOMException('', 'QuotaExceededError'));
    const opening = openTab([{ provide: INDEXED_DB, useValue: { open } }]);
    await expectAsync(opening).toBeRejectedWithError(/no storage space/);
  });

  it('gives way to an upgrade, and then leaves the newer database alone', async () => {
    const { library, status } = await openTab();
    (await openDB(name, 99)).close();
    expect(status.condition()).toBe('closed');
    await expectAsync(library.edit('sample-1', rate)).toBeRejectedWithError(/Reload/);
    await expectAsync(openTab()).toBeRejectedWithError(/newer version/);
  });
});
