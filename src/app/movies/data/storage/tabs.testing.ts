import { provideHttpClient, HttpBackend, HttpResponse } from '@angular/common/http';
import { createEnvironmentInjector, EnvironmentInjector, Provider } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { deleteDB } from 'idb';
import { of } from 'rxjs';
import { Library } from '../library';
import { OldSavedFilters } from '../old-saved-filters';
import { SampleMovies } from '../sample-movies';
import { STORAGE_MANAGER } from '@platform/browser-storage';
import { DATABASE_NAME, MovieStorage } from './movie-storage';
import { StorageStatus } from './storage-status';

const SAMPLE = [
  { id: 'sample-1', title: 'Brazil' },
  { id: 'sample-2', title: 'Casino' },
];

/** Lets each test of a suite open the app's library several times over one real database. */
export function useTabs() {
  const name = `reelbook-${Math.random()}`;
  const injectors: EnvironmentInjector[] = [];

  afterEach(() => {
    for (const injector of injectors.splice(0)) injector.destroy();
    return deleteDB(name);
  });

  function newTab(providers: Provider[] = []) {
    const server = jasmine
      .createSpy('server')
      .and.returnValue(of(new HttpResponse({ body: SAMPLE })));
    const persist = jasmine.createSpy('persist').and.resolveTo(true);
    const injector = createEnvironmentInjector(
      [
        [Library, MovieStorage, OldSavedFilters, SampleMovies, StorageStatus, provideHttpClient()],
        { provide: HttpBackend, useValue: { handle: server } },
        { provide: DATABASE_NAME, useValue: name },
        { provide: STORAGE_MANAGER, useValue: { persist } },
        providers,
      ],
      TestBed.inject(EnvironmentInjector),
    );
    injectors.push(injector);
    return { library: injector.get(Library), status: injector.get(StorageStatus), server, persist };
  }

  async function openTab(providers: Provider[] = []) {
    const tab = newTab(providers);
    await tab.library.open();
    return tab;
  }

  return { name, newTab, openTab };
}
