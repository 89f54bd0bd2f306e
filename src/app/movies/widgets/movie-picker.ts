import {
  Component,
  computed,
  effect,
  inject,
  input,
  linkedSignal,
  output,
  signal,
  untracked,
} from '@angular/core';
import { Movie } from '../domain/movie';
import { Steps } from '@platform/steps';
import { splitYear, suggestMovies } from '../domain/suggest-movies';
import { sliced } from '../../platform/sliced';
import { Library } from '../data/library';
import { MovieThumb } from './movie-thumb';

function* optionsFor(
  movies: readonly Movie[],
  typed: string,
): Steps<{ typed: string; movies: Movie[] }> {
  const found = yield* suggestMovies(movies, typed);
  if (typed.trim()) found.push(Object.assign(new Movie(), splitYear(typed)));
  return { typed, movies: found };
}

/** Finds a movie by a few letters of its title, or makes a new one, which has no id yet. */
@Component({
  selector: 'app-movie-picker',
  imports: [MovieThumb],
  templateUrl: './movie-picker.html',
  styleUrl: './movie-picker.css',
  host: { class: 'stack' },
})
export class MoviePicker {
  /** A word on a movie that the user should know before picking it. */
  readonly remarkOn = input<(movie: Movie) => string>(() => '');
  readonly picked = output<Movie>();

  private readonly library = inject(Library);
  private readonly isEntered = signal(false);

  protected readonly typed = signal('');
  protected readonly found = sliced(() => optionsFor(this.library.movies(), this.typed()));
  protected readonly options = computed(() => this.found()?.movies ?? []);
  protected readonly active = linkedSignal({ source: this.typed, computation: () => 0 });

  constructor() {
    // In a large library, Enter can come before the answer to the last letter.
    effect(() => {
      if (!this.isEntered() || this.found()?.typed !== this.typed()) return;
      untracked(() => this.pick(this.options()[this.active()]));
    });
  }

  protected pick(movie: Movie | undefined): void {
    this.isEntered.set(false);
    if (!movie) return;
    this.typed.set('');
    this.picked.emit(movie);
  }

  protected onKey(event: KeyboardEvent): void {
    if (event.isComposing || !['Enter', 'ArrowDown', 'ArrowUp'].includes(event.key)) return;
    event.preventDefault();
    if (event.key === 'Enter') return this.isEntered.set(true);
    const count = this.options().length || 1;
    this.active.update((index) => (index + (event.key === 'ArrowUp' ? count - 1 : 1)) % count);
  }
}
