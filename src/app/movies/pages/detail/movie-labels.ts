import { Component, computed, inject, input } from '@angular/core';
import { Movie } from '../../domain/movie';
import { NameChips } from '../../widgets/name-chips';
import { MovieEdits } from './movie-edits';

/** A movie's tags and lists. */
@Component({
  selector: 'app-movie-labels',
  imports: [NameChips],
  template: `
    <section class="stack" aria-labelledby="tags-heading">
      <h2 id="tags-heading">Tags</h2>
      <app-name-chips
        #tagChips
        kind="tag"
        [chips]="tags()"
        [linked]="true"
        [readonly]="!editable()"
        (added)="addTag($event, tagChips)"
        (removed)="removeTag($event)"
      />
    </section>
    <section class="stack" aria-labelledby="lists-heading">
      <h2 id="lists-heading">Lists</h2>
      <app-name-chips
        #listChips
        kind="list"
        [chips]="movie().lists"
        [linked]="true"
        [readonly]="!editable()"
        (added)="addToList($event, listChips)"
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

  protected async addTag(tag: string, chips: NameChips): Promise<void> {
    if (!(await this.edits.apply(this.movie(), (movie) => movie.addTag(tag)))) chips.giveBack(tag);
  }

  protected async addToList(name: string, chips: NameChips): Promise<void> {
    if (!(await this.edits.apply(this.movie(), (movie) => movie.addToList(name))))
      chips.giveBack(name);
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
}
