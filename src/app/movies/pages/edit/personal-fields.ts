import { Component, input } from '@angular/core';
import { FieldTree, FormField } from '@angular/forms/signals';
import { FieldMarks } from '@kit/pristine-forms/field-marks';
import { setField } from '@ui/set-field';
import { StarRating } from '../../widgets/star-rating';
import { MovieDraft } from './movie-draft';
import { NamesField } from './names-field';

/** The part of the form that is the user's own. */
@Component({
  selector: 'app-personal-fields',
  imports: [FieldMarks, FormField, NamesField, StarRating],
  template: `
    <h2>Your take</h2>
    <div class="columns">
      <div class="field">
        <span aria-hidden="true">Your rating</span>
        <app-star-rating
          label="Your rating"
          [class.is-dirty]="fields().rating().dirty()"
          [value]="fields().rating().value()"
          (valueChange)="setField(fields().rating, $event)"
        />
      </div>
      <div class="cluster">
        <label class="choice"
          ><input type="checkbox" [formField]="fields().watched" />Watched</label
        >
        <label class="choice"><input type="checkbox" [formField]="fields().liked" />Liked</label>
        <label class="choice"
          ><input type="checkbox" [formField]="fields().watchlist" />Watchlist</label
        >
      </div>
      <div class="field" role="group" aria-labelledby="tags-label">
        <span id="tags-label">Tags</span>
        <app-names-field kind="tag" [formField]="fields().tags" />
      </div>
      <div class="field" role="group" aria-labelledby="lists-label">
        <span id="lists-label">Lists</span>
        <app-names-field kind="list" [formField]="fields().lists" />
      </div>
    </div>
    <div class="field">
      <label for="notes">Notes</label>
      <textarea id="notes" [formField]="fields().notes"></textarea>
    </div>
  `,
  styleUrl: '../../../ui/field-marks.css',
  styles: `
    :host {
      --star-size: 1.9rem;
    }

    .cluster {
      align-self: end;
      column-gap: 1.25rem;
    }
  `,
  host: { class: 'stack' },
})
export class PersonalFields {
  readonly fields = input.required<FieldTree<MovieDraft>>();

  protected readonly setField = setField;
}
