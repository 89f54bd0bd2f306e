import { Component, input } from '@angular/core';
import { formatDate } from '../../domain/calendar-date';
import { MovieRecord } from '../../domain/movie';

function statusOf({ watched, watchlist, liked, viewings, lists }: MovieRecord): string {
  const date = viewings?.at(-1)?.date;
  const seen = date ? `Watched ${formatDate(date)}` : watched && 'Watched';
  const names = lists?.map(({ name }) => name) ?? [];
  return [seen, watchlist && 'Watchlist', liked && 'Liked', ...names].filter(Boolean).join(' · ');
}

/** The first movies as they will be stored, so that a misread column shows before it is saved. */
@Component({
  selector: 'app-first-movies',
  template: `
    <div class="scroller" tabindex="0" role="group" aria-label="First movies">
      <table class="data-table">
        <thead>
          <tr>
            <th scope="col">Title</th>
            <th scope="col">Year</th>
            <th scope="col">My rating</th>
            <th scope="col">Status</th>
            <th scope="col">Directors</th>
            <th scope="col">Genres</th>
            <th scope="col">Minutes</th>
          </tr>
        </thead>
        <tbody>
          @for (movie of movies(); track $index) {
            <tr>
              <th scope="row">
                {{ movie.title }}
                @if (movie.kind && movie.kind !== 'movie') {
                  <span class="hint">{{ movie.kind }}</span>
                }
              </th>
              <td>{{ movie.released }}</td>
              <td>{{ movie.rating ? movie.rating + ' ★' : '' }}</td>
              <td>{{ statusOf(movie) }}</td>
              <td>{{ movie.directors?.join(', ') }}</td>
              <td>{{ movie.genres?.join(', ') }}</td>
              <td>{{ movie.length }}</td>
            </tr>
          }
        </tbody>
      </table>
    </div>
  `,
  styles: `
    .scroller {
      overflow-x: auto;
    }

    table {
      min-width: 44rem;
    }

    th,
    td {
      max-width: 18rem;
    }

    thead th {
      white-space: nowrap;
    }

    tbody th {
      font-weight: 600;
    }
  `,
})
export class FirstMovies {
  readonly movies = input.required<readonly MovieRecord[]>();

  protected readonly statusOf = statusOf;
}
