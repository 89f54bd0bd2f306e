import { Component, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { RatedMovie } from '../../domain/statistics/statistics';

@Component({
  selector: 'app-top-movies',
  imports: [RouterLink],
  template: `
    <h3>{{ heading() }}</h3>
    <ol class="plain-list">
      @for (entry of movies(); track entry.movie.id) {
        <li>
          <div>
            <a [routerLink]="['/movies', entry.movie.id]">{{ entry.movie.title }}</a>
            <p class="hint">{{ creditsOf(entry) }}</p>
          </div>
          <span class="rating">{{ entry.rating.toFixed(1) }}</span>
        </li>
      }
    </ol>
  `,
  styles: `
    li {
      display: flex;
      align-items: center;
      justify-content: space-between;
      gap: 1rem;
      padding-block: 0.45rem;
      overflow-wrap: anywhere;
    }

    li + li {
      border-top: 1px solid var(--line);
    }

    a {
      color: inherit;
      font-weight: 550;

      &:not(:hover) {
        text-decoration: none;
      }
    }

    .rating {
      flex: none;
      color: var(--accent);
      font: 600 1.25rem var(--serif);
    }
  `,
})
export class TopMovies {
  readonly heading = input.required<string>();
  readonly movies = input.required<readonly RatedMovie[]>();

  protected creditsOf({ movie }: RatedMovie): string {
    return [movie.released, movie.directors.join(', ')].filter(Boolean).join(' · ');
  }
}
