import { Component, computed, inject, input } from '@angular/core';
import { formatDate } from '../../domain/calendar-date';
import { Movie } from '../../domain/movie';
import { Clock } from '@platform/clock';
import { describeStars, StarRating } from '../../widgets/star-rating';
import { MovieEdits } from './movie-edits';

const FLAGS = [
  { name: 'watched', label: 'Watched', icon: 'icon-check' },
  { name: 'liked', label: 'Liked', icon: 'icon-heart' },
  { name: 'watchlist', label: 'Watchlist', icon: 'icon-bookmark' },
] as const;

/** The user's stars, and whether the movie is watched, liked or on the watchlist. */
@Component({
  selector: 'app-movie-verdict',
  imports: [StarRating],
  template: `
    <div>
      <app-star-rating
        label="Your rating"
        [value]="movie().rating"
        [readonly]="!editable()"
        (valueChange)="rate($event)"
      />
      <p class="hint">{{ caption() }}</p>
    </div>
    <div class="cluster">
      @for (flag of flags; track flag.name) {
        @if (editable()) {
          <button
            type="button"
            class="button"
            [attr.aria-pressed]="movie()[flag.name]"
            (click)="toggle(flag.name)"
          >
            <span class="icon" [class]="flag.icon"></span>{{ flag.label }}
          </button>
        } @else if (movie()[flag.name]) {
          <span class="chip"><span class="icon" [class]="flag.icon"></span>{{ flag.label }}</span>
        }
      }
    </div>
  `,
  styles: `
    :host {
      --star-size: 2.1rem;

      justify-content: space-between;
      gap: 1rem;
      padding-block: 1rem;
    }

    .button {
      padding-inline: 0.7rem;
    }

    @media (width < 30rem) {
      .cluster {
        flex: 100%;
      }

      .button {
        flex: 1;
        flex-direction: column;
        gap: 0.1rem;
        padding: 0.5rem 0.25rem;
        font-size: 0.8125rem;
      }
    }
  `,
  host: { class: 'card cluster' },
})
export class MovieVerdict {
  readonly movie = input.required<Movie>();
  readonly editable = input.required<boolean>();

  private readonly clock = inject(Clock);
  private readonly edits = inject(MovieEdits);

  protected readonly flags = FLAGS;
  protected readonly caption = computed(() => {
    const { rating, ratedOn } = this.movie();
    const stars = describeStars(rating);
    return rating !== null && ratedOn ? `${stars}, rated ${formatDate(ratedOn)}` : stars;
  });

  protected rate(stars: number | null): void {
    void this.edits.apply(this.movie(), (movie) => movie.setRating(stars, this.clock.today()));
  }

  protected toggle(flag: (typeof FLAGS)[number]['name']): void {
    void this.edits.apply(this.movie(), (movie) => movie.setFlag(flag, !movie[flag]));
  }
}
