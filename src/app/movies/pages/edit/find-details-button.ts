import { Component, inject, input } from '@angular/core';
import { FieldTree } from '@angular/forms/signals';
import { Clock } from '@platform/clock';
import { DetailsWriter } from '../../data/lookup/details-writer';
import { FilmPicker } from '../../widgets/lookup/film-picker';
import { ownPartOf, withFilm } from './draft-with-film';
import { MovieDraft } from './movie-draft';

/** Fills a new movie's form from a search. Nothing is stored until the form is saved. */
@Component({
  selector: 'app-find-details-button',
  host: { class: 'cluster' },
  template: `
    <button type="button" class="button" (click)="find()">
      <span class="icon icon-search"></span> Find details
    </button>
    <p class="hint">Search for the movie, and have the form filled in.</p>
  `,
})
export class FindDetailsButton {
  readonly fields = input.required<FieldTree<MovieDraft>>();

  private readonly clock = inject(Clock);
  private readonly picker = inject(FilmPicker);
  private readonly writer = inject(DetailsWriter);

  protected async find(): Promise<void> {
    const draft = this.fields()().value;
    const film = await this.picker.pick(ownPartOf(draft()));
    if (film) draft.update((it) => withFilm(it, this.writer.speller()(film), this.clock.today()));
  }
}
