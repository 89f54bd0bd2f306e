import { Component, computed, input, output } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Movie } from '../domain/movie';
import { reviewAsLine } from '../domain/review-markup';
import { MovieThumb } from './movie-thumb';
import { describeStars, StarRating } from './star-rating';

/** More than a line shows. Scrolling must not wait for an essay to be parsed and laid out. */
const EXCERPT_LENGTH = 600;

/** A movie in a row of the diary or of a list, with the start of what the user wrote about it. */
@Component({
  selector: 'app-movie-line',
  imports: [MovieThumb, RouterLink, StarRating],
  template: `
    @let shown = movie();
    <app-movie-thumb [movie]="shown" />
    <p class="name">
      <a [routerLink]="['/movies', shown.id]" [tabindex]="tabOrder()">{{ shown.title }}</a>
      &ngsp;<span class="muted">{{ shown.released }}</span>
    </p>
    <p class="marks">
      @if (stars() !== null) {
        <span role="img" [attr.aria-label]="describeStars(stars())">
          <app-star-rating
            inert
            aria-hidden="true"
            [value]="stars()"
            [readonly]="true"
            [tabbable]="false"
          />
        </span>
      }
      @if (shown.liked) {
        <span class="icon icon-heart" role="img" aria-label="Liked" title="Liked"></span>
      }
      <span class="muted">{{ remark() }}</span>
    </p>
    @if (excerpt()) {
      <button
        type="button"
        class="words"
        aria-haspopup="dialog"
        [tabindex]="tabOrder()"
        (click)="read.emit()"
      >
        {{ excerpt() }}
      </button>
    } @else {
      <p class="words muted">{{ shown.directors.join(', ') }}</p>
    }
  `,
  styleUrl: './movie-line.css',
})
export class MovieLine {
  readonly movie = input.required<Movie>();
  readonly stars = input.required<number | null>();
  /** A word beside the stars. */
  readonly remark = input('');
  /** A review or a note. */
  readonly text = input<string | null>();
  readonly tabOrder = input(0);
  /** The user wants the whole text. */
  readonly read = output();

  protected readonly describeStars = describeStars;
  protected readonly excerpt = computed(() =>
    reviewAsLine(this.text()?.slice(0, EXCERPT_LENGTH) ?? ''),
  );
}
