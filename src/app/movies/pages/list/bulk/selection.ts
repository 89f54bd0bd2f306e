import { computed, inject, Injectable, linkedSignal } from '@angular/core';
import { Movie } from '@movies/domain/movie';
import { queryKeyOf } from '@movies/domain/query/movie-query';
import { Authorizer } from '@kit/policies/authorizer';
import { MovieView } from '../movie-view';

const NONE: ReadonlySet<string> = new Set();

/** The ticked rows. A new filter drops them, and a new sort keeps them. */
@Injectable()
export class Selection {
  private readonly view = inject(MovieView);
  private readonly authorizer = inject(Authorizer);
  private readonly filter = computed(() => queryKeyOf({ ...this.view.query(), sort: null }));
  private readonly ids = linkedSignal({ source: this.filter, computation: () => NONE });
  private lastToggled?: string;

  readonly isAllowed = computed(() => this.authorizer.allows('edit'));

  /** In the table's order. A movie that no longer matches is left out, so nothing unseen is changed. */
  readonly movies = computed(() =>
    this.ids().size && this.isAllowed()
      ? this.view
          .matches()
          .toArray()
          .filter((movie) => this.has(movie))
      : [],
  );

  readonly extent = computed(() => {
    const count = this.movies().length;
    if (!count) return 'none';
    return count === this.view.matches().count ? 'all' : 'some';
  });

  has(movie: Movie): boolean {
    return this.ids().has(movie.id);
  }

  /** With `asRange`, every row back to the last one toggled follows this one. */
  toggle(movie: Movie, asRange = false): void {
    const ids = new Set(this.ids());
    const select = !this.has(movie);
    for (const { id } of asRange ? this.rangeTo(movie) : [movie])
      ids[select ? 'add' : 'delete'](id);
    this.lastToggled = movie.id;
    this.ids.set(ids);
  }

  toggleAll(): void {
    if (this.extent() === 'all') this.clear();
    else
      this.ids.set(
        new Set(
          this.view
            .matches()
            .toArray()
            .map(({ id }) => id),
        ),
      );
  }

  clear(): void {
    this.ids.set(NONE);
  }

  private rangeTo(movie: Movie): Movie[] {
    const rows = this.view.matches().toArray();
    const from = rows.findIndex(({ id }) => id === this.lastToggled);
    const to = rows.indexOf(movie);
    return from < 0 ? [movie] : rows.slice(Math.min(from, to), Math.max(from, to) + 1);
  }
}
