import { Component, computed, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Movie } from '../../domain/movie';
import { Taste } from '../../domain/suggestions/taste';
import { MoviePoster } from '../../widgets/movie-poster';
import { describeReasons } from './describe-reasons';

@Component({
  selector: 'app-suggestion-card',
  imports: [MoviePoster, RouterLink],
  template: `
    @let movie = this.movie();
    <!-- The title is the same link, for the keyboard and screen readers. -->
    <a class="poster" tabindex="-1" aria-hidden="true" [routerLink]="['/movies', movie.id]">
      <app-movie-poster
        [name]="movie.title"
        [year]="movie.released"
        [directors]="movie.directors"
        [source]="movie.posterId"
        [address]="movie.posterUrl"
      />
    </a>
    <div>
      <h2>
        <a [routerLink]="['/movies', movie.id]">{{ movie.title }}</a>
      </h2>
      <p class="muted">{{ facts() }}</p>
      @for (reason of reasons(); track reason.text) {
        <p class="reason">
          {{ reason.text }}
          @if (reason.basis; as basis) {
            <a routerLink="/movies" [queryParams]="basis.params">({{ basis.text }})</a>
          }
        </p>
      }
    </div>
  `,
  styleUrl: './suggestion-card.css',
})
export class SuggestionCard {
  readonly movie = input.required<Movie>();
  readonly taste = input.required<Taste>();

  protected readonly reasons = computed(() => describeReasons(this.movie(), this.taste()));
  protected readonly facts = computed(() => {
    const { released, length, directors } = this.movie();
    return [released, length && `${length} min`, directors.join(', ')].filter(Boolean).join(' · ');
  });
}
