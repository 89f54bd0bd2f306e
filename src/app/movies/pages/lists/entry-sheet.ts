import {
  Component,
  inject,
  input,
  linkedSignal,
  output,
  untracked,
  viewChild,
} from '@angular/core';
import { form, FormField } from '@angular/forms/signals';
import { moved } from '../../domain/lists/list-order';
import { Movie } from '../../domain/movie';
import { Toasts } from '@ui/messages/toasts';
import { Sheet } from '@ui/sheet';
import { Lists } from '../../data/lists';

/** A movie's place and note in a list. Typing a place is the way to move far, or without dragging. */
@Component({
  selector: 'app-entry-sheet',
  imports: [FormField, Sheet],
  template: `
    <app-sheet [heading]="movie().title" [unsaved]="fields.note().dirty" (closed)="closed.emit()">
      <form class="stack" novalidate (submit)="save($event)">
        <label class="field place">
          <span>Place</span>
          <input data-first type="number" inputmode="numeric" [formField]="fields.place" />
        </label>
        <label class="field">
          <span>Note</span>
          <textarea rows="5" [formField]="fields.note"></textarea>
        </label>
        <div class="cluster">
          <button type="button" class="button danger" (click)="remove()">Remove from list</button>
          <button type="submit" class="button primary">Save</button>
        </div>
      </form>
    </app-sheet>
  `,
  styles: `
    :host {
      display: contents;
    }

    .place {
      width: 8rem;
    }

    .primary {
      min-width: 6rem;
      margin-inline-start: auto;
    }
  `,
})
export class EntrySheet {
  readonly name = input.required<string>();
  readonly order = input.required<readonly Movie[]>();
  readonly movie = input.required<Movie>();
  readonly closed = output();

  private readonly lists = inject(Lists);
  private readonly toasts = inject(Toasts);
  private readonly sheet = viewChild.required(Sheet);
  private readonly draft = linkedSignal<{ place: number | null; note: string }>(() => ({
    place: untracked(() => this.index()) + 1,
    note: this.movie().entryIn(this.name())?.note ?? '',
  }));

  protected readonly fields = form(this.draft);

  protected save(event: Event): Promise<void> {
    event.preventDefault();
    return this.sheet().closeAfter(async () => {
      const [name, order, movie, from] = [this.name(), this.order(), this.movie(), this.index()];
      const { place, note: typed } = this.draft();
      if (from < 0) throw new Error('This movie is no longer on the list.');
      if (!place || !Number.isInteger(place) || place < 1 || place > order.length) {
        throw new Error(`The place must be a whole number from 1 to ${order.length}.`);
      }
      const note = typed.trim() ? typed : undefined;
      if (place === from + 1) return this.lists.annotate(name, movie, note);
      const next = moved(order, { from, to: place - 1 });
      const undo = await this.lists.arrange(name, next, { id: movie.id, note });
      return this.toasts.undoable(`Moved “${movie.title}” to place ${place}.`, undo);
    });
  }

  protected remove(): Promise<void> {
    const done = `Removed “${this.movie().title}” from the list.`;
    return this.sheet().closeAfter(async () =>
      this.toasts.undoable(done, await this.lists.remove(this.name(), this.movie())),
    );
  }

  private index(): number {
    return this.order().findIndex(({ id }) => id === this.movie().id);
  }
}
