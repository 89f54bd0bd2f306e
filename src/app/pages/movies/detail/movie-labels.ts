import { Component, computed, inject, input, signal, WritableSignal } from '@angular/core';
import { Movie } from '../../../domain/movie';
import { NameChips } from '../parts/name-chips';
import { MovieEdits } from './movie-edits';

/** A movie's tags and lists. */
@Component({
  selector: 'app-movie-labels',
  imports: [NameChips],
  template: `
    <section class="stack" aria-labelledby="tags-heading">
      <h2 id="tags-heading">Tags</h2>
      <app-name-chips
        kind="tag"
        [chips]="tags()"
        [linked]="true"
        [readonly]="!editable()"
        [(typed)]="typedTag"
        (added)="addTag($event)"
        (removed)="removeTag($event)"
      />
    </section>
    <section class="stack" aria-labelledby="lists-heading">
      <h2 id="lists-heading">Lists</h2>
      <app-name-chips
        kind="list"
        [chips]="movie().lists"
        [linked]="true"
        [readonly]="!editable()"
        [(typed)]="typedList"
        (added)="addToList($event)"
        (removed)="removeFromList($event)"
      />
    </section>
  `,
  styles: ':host { --column: 15rem; gap: 2rem; }',
  host: { class: 'columns' },
})
export class MovieLabels {
  readonly movie = input.required<Movie>();
  readonly editable = input.required<boolean>();

  private readonly edits = inject(MovieEdits);

  protected readonly tags = computed(() => this.movie().tags.map((name) => ({ name })));
  protected readonly typedTag = signal('');
  protected readonly typedList = signal('');

  protected addTag(tag: string): Promise<void> {
    return this.add(tag, this.typedTag, (movie) => movie.addTag(tag));
  }

  protected addToList(name: string): Promise<void> {
    return this.add(name, this.typedList, (movie) => movie.addToList(name));
  }

  protected removeTag(tag: string): void {
    void this.edits.apply(
      this.movie(),
      (movie) => movie.removeTag(tag),
      `Removed the tag “${tag}”.`,
    );
  }

  protected removeFromList(name: string): void {
    void this.edits.apply(
      this.movie(),
      (movie) => movie.removeFromList(name),
      `Removed from “${name}”.`,
    );
  }

  /** Puts the name back in its box if it cannot be saved. */
  private async add(
    name: string,
    typed: WritableSignal<string>,
    change: (movie: Movie) => void,
  ): Promise<void> {
    if (!(await this.edits.apply(this.movie(), change))) typed.update((newer) => newer || name);
  }
}
