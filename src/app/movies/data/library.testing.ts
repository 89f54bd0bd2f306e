import { Provider } from '@angular/core';
import { Movie, MovieRecord } from '../domain/movie';
import { MemoryStore } from '../../kit/list-and-store/memory/memory-store';
import { hydrate } from '../../kit/rich-models/hydrate';
import { OPEN_MOVIE_STORE } from './storage/movie-storage';

/** A library of these movies in memory. Begin with `await TestBed.inject(Library).open()`. */
export function provideTestLibrary(records: readonly MovieRecord[] = []): Provider[] {
  const open = () => Promise.resolve(new MemoryStore(records.map((json) => hydrate(json, Movie))));
  return [{ provide: OPEN_MOVIE_STORE, useValue: open }];
}
