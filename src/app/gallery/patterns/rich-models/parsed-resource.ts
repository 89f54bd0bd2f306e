import { Component, computed, signal } from '@angular/core';
import { SourceCode } from '../../widgets/source-code';
import { StateView } from '../../widgets/state-view';
import { movieAt } from './movie-at';
import code from './movie-at.ts?source' with { loader: 'text' };
import { Movie } from '@movies/domain/movie';

const ADDRESSES = [
  { name: 'Good JSON', url: 'demo/movie.json' },
  { name: 'A bad field', url: 'demo/bad-movie.json' },
  { name: 'A missing file', url: 'demo/no-such-movie.json' },
];

@Component({
  selector: 'app-parsed-resource',
  imports: [SourceCode, StateView],
  template: `
    <div class="columns">
      <div class="stack">
        <div class="cluster" role="group" aria-label="Request">
          @for (each of addresses; track each) {
            <button
              type="button"
              class="button"
              [attr.aria-pressed]="each.url === url()"
              (click)="url.set(each.url)"
            >
              {{ each.name }}
            </button>
          }
        </div>
        <div aria-live="polite">
          @if (movie.hasValue()) {
            <p class="notice success">
              {{ movie.value().title }} is a <code>Movie</code> of
              {{ movie.value().length }} minutes.
            </p>
          } @else if (movie.error(); as error) {
            <p class="notice error">{{ error.message }}</p>
          } @else {
            <p class="notice">{{ movie.isLoading() ? 'Loading…' : 'Choose what to request.' }}</p>
          }
        </div>
        <app-state-view label="The resource" [value]="state()" />
      </div>
      <app-source-code label="The code that runs" [text]="code" />
    </div>
  `,
  styles: 'app-source-code { border: 1px solid var(--line); border-radius: var(--radius); }',
})
export class ParsedResource {
  protected readonly addresses = ADDRESSES;
  protected readonly code = code;
  protected readonly url = signal<string | undefined>(undefined);
  protected readonly movie = movieAt(this.url);
  protected readonly state = computed(() => ({
    status: this.movie.status(),
    isInstance: this.movie.hasValue() && this.movie.value() instanceof Movie,
  }));
}
