import { Component, inject, input, output, signal } from '@angular/core';
import { Movie } from '../../domain/movie';
import { describeError } from '@ui/messages/describe-error';
import { Sheet } from '@ui/sheet';
import { Lists } from '../../data/lists';
import { MoviePicker } from '../../widgets/movie-picker';

/** Adds one movie after another to a list. */
@Component({
  selector: 'app-add-sheet',
  imports: [MoviePicker, Sheet],
  template: `
    <app-sheet heading="Add movies" (closed)="closed.emit()">
      <p class="notice" aria-live="polite" [class]="news().tone">{{ news().text }}</p>
      <app-movie-picker [remarkOn]="remarkOn" (picked)="add($event)" />
    </app-sheet>
  `,
  styles: ':host { display: contents; }',
})
export class AddSheet {
  readonly name = input.required<string>();
  readonly closed = output();

  private readonly lists = inject(Lists);

  protected readonly news = signal({ tone: '', text: 'Pick as many as you like.' });
  protected readonly remarkOn = (movie: Movie): string =>
    movie.entryIn(this.name()) ? 'On this list' : '';

  protected async add(movie: Movie): Promise<void> {
    if (movie.entryIn(this.name())) {
      return this.news.set({ tone: '', text: `“${movie.title}” is on this list already.` });
    }
    try {
      await this.lists.add(this.name(), movie);
      this.news.set({ tone: 'success', text: `Added “${movie.title}”.` });
    } catch (error) {
      this.news.set({ tone: 'error', text: describeError(error) });
    }
  }
}
