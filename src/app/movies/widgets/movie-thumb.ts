import { Component, input } from '@angular/core';
import { Movie } from '../domain/movie';
import { MoviePoster } from './movie-poster';

/** A small poster beside a title, which says all that a screen reader needs. */
@Component({
  selector: 'app-movie-thumb',
  imports: [MoviePoster],
  template: `
    @let shown = movie();
    <app-movie-poster
      [name]="shown.title"
      [year]="shown.released"
      [directors]="shown.directors"
      [source]="shown.posterId"
      [address]="shown.posterUrl"
    />
  `,
  styles: `
    :host {
      --radius: 0.25rem;
      --shadow: 0 0 0 1px var(--line);

      display: block;
      flex: none;
      width: var(--thumb-width, 3rem);
    }
  `,
  host: { 'aria-hidden': 'true' },
})
export class MovieThumb {
  readonly movie = input.required<Movie>();
}
