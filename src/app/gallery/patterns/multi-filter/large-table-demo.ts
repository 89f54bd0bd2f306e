import { Component, computed, signal } from '@angular/core';
import { generateMovies } from '@movies/domain/generate-movies';
import { Movie } from '@movies/domain/movie';
import { findMovies, indexMovies, MovieIndex } from '@movies/domain/query/movie-index';
import { parseQuery } from '@movies/domain/query/movie-query';
import { nextTask } from '@kit/list-and-store/list/slices';
import { VirtualRow } from '@kit/multi-filter/virtual-rows/virtual-row';
import { VirtualRows } from '@kit/multi-filter/virtual-rows/virtual-rows';
import { hydrate } from '@kit/rich-models/hydrate';

const TOTAL = 100_000;
const UNFILTERED = { q: '', genre: '', decade: '', sort: '' };

/** The library's own index over made-up movies, which are never stored. */
@Component({
  selector: 'app-large-table-demo',
  imports: [VirtualRow, VirtualRows],
  templateUrl: './large-table-demo.html',
  styleUrl: './large-table-demo.css',
  host: { class: 'stack' },
})
export class LargeTableDemo {
  private readonly index = signal<MovieIndex | null>(null);

  protected readonly total = TOTAL;
  protected readonly made = signal<number | null>(null);
  protected readonly params = signal(UNFILTERED);

  protected readonly answer = computed(() => {
    const index = this.index();
    if (!index) return null;
    const start = performance.now();
    const matches = findMovies(index, parseQuery(this.params()).query);
    const counts = { genre: matches.facet('genre'), decade: matches.facet('decade') };
    // Sorting waits for the first row to be asked for, and belongs in the time.
    matches.at(0);
    return { matches, counts, milliseconds: performance.now() - start };
  });

  protected readonly selects = computed(() => {
    const index = this.index();
    const all = index && findMovies(index, parseQuery({}).query);
    const valuesOf = (name: 'genre' | 'decade'): string[] =>
      all
        ?.facet(name)
        .all()
        .map(({ value }) => String(value))
        .sort() ?? [];
    return [
      { name: 'genre', label: 'Only the genre', values: valuesOf('genre') },
      { name: 'decade', label: 'Only the decade', values: valuesOf('decade') },
    ] as const;
  });

  private async generate(): Promise<void> {
    if (this.made() !== null) return;
    const movies: Movie[] = [];
    for (const record of generateMovies(TOTAL)) {
      if (movies.length % 5000 === 0) {
        this.made.set(movies.length);
        await nextTask();
      }
      movies.push(hydrate(record, Movie));
    }
    this.index.set(indexMovies(movies));
  }

  protected toggle(): void {
    if (!this.index()) return void this.generate();
    this.index.set(null);
    this.made.set(null);
    this.params.set(UNFILTERED);
  }

  protected ask(name: string, value: string): void {
    this.params.update((params) => ({ ...params, [name]: value }));
  }
}
