import { signal } from '@angular/core';
import { Movie } from '../domain/movie';
import { StoredList } from '../../kit/list-and-store/list/stored-list';

export type SampleState = 'none' | 'untouched' | 'edited';

/** True for a movie that came with the sample, edited or not. */
export function isFromSample(movie: Movie): boolean {
  return movie.sample || movie.id.startsWith('sample-');
}

/** Follows the list's events, so that an edit does not cost a scan of the whole library. */
export class SampleTracker {
  private readonly untouchedById = new Map<string, boolean>();
  private readonly current = signal<SampleState>('none');

  readonly state = this.current.asReadonly();

  follow(list: StoredList<Movie>): void {
    this.note(list.items(), 'present');
    list.events.subscribe(({ type, items }) => {
      if (type === 'loaded') this.untouchedById.clear();
      if (type !== 'saved') this.note(items, type === 'removed' ? 'gone' : 'present');
    });
  }

  private note(movies: readonly Movie[], fate: 'present' | 'gone'): void {
    for (const movie of movies.filter(isFromSample)) {
      if (fate === 'gone') this.untouchedById.delete(movie.id);
      else this.untouchedById.set(movie.id, movie.sample);
    }
    const kinds = new Set(this.untouchedById.values());
    this.current.set(!kinds.has(true) ? 'none' : kinds.has(false) ? 'edited' : 'untouched');
  }
}
